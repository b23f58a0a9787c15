import { LocaleData } from '@x/locale';
import { expect, test } from 'vitest';
import { unitsFromIntl } from '../src/data/from-intl.js';

const packs = new URL('../../locale-data/dist/units/', import.meta.url);
const locales = ['ar', 'cy', 'de', 'en', 'fi', 'fr', 'he', 'ja', 'pl', 'ru', 'sr', 'sw', 'zh'];

// The host's data and the packs are comparable only when they are of one version.
test.skipIf(!process.versions.cldr?.startsWith('48')).each(locales)(
  'in %s, probing gives what CLDR has',
  async (locale) => {
    const { default: record } = await import(new URL(`${locale}.js`, packs).href);
    const [host, cldr] = [unitsFromIntl(locale), new LocaleData(record).read('units', locale)];
    const categories = new Intl.PluralRules(locale).resolvedOptions().pluralCategories;
    for (const width of ['wide', 'short', 'narrow']) {
      // Intl writes a short percentage by the locale's number pattern.
      for (const id of Object.keys(host[width].units).filter((id) => id !== 'percent' || width === 'wide')) {
        const [probed, recorded] = [host[width].units[id], cldr[width].units[id] ?? cldr.short.units[id]];
        const forms = (patterns) => categories.map((category) => patterns[category] ?? patterns.other);
        expect(forms(probed), `${width} ${id}`).toEqual(forms(recorded));
        if (recorded.per) expect(probed.per, `${width} per ${id}`).toBe(recorded.per);
      }
    }
    expect(host.durations).toEqual(cldr.durations);
  },
);
