// The packs and the probing of Intl share no code that reads data, so on a host of the same CLDR each checks the other.
import { registerLocaleData } from '@x/locale';
import { expect, test } from 'vitest';
import { mergeWithParents } from '../../../packages/locale/src/data/merge.js';
import { DEPARTURES } from './departures.js';
import { loadPack, loadPacks, locales } from './packs.js';
import { sampleTexts, TOPICS } from './samples.js';

/** Intl does not show the word for GMT alone, so where UTC has no name it is written as an offset. */
const ZERO_OFFSET = /\+(\p{Nd})\1\D?\1\1/u;

/** Where a zone has no generic name, Intl writes its country's, and a pack its offset. */
const isCountryForOffset = (topic, fromPack) => topic === 'generic zone names' && /\p{Nd}/u.test(fromPack);

/** In dates the host's data has a plain space for CLDR's U+202F, as Intl's own `format` has. */
const asOnHost = (topic, fromPack) =>
  /(styles|dates)$|^(AM and PM|day periods|eras|era widths|skeletons)$/.test(topic)
    ? fromPack.replaceAll('\u202f', ' ')
    : fromPack;

/** Intl has no way to the wide AM and PM that SimpleDateFormat writes, so the short ones are compared. */
function withShortAmPm(locale: string) {
  const parent = loadPack('dates', locale);
  return { ...parent, parent, data: { amPm: { long: mergeWithParents(parent).amPm.short } } };
}

function listDifferences(shared: string[]) {
  const fromIntl = shared.map((locale) => sampleTexts(locale));
  registerLocaleData(...locales.flatMap(loadPacks));
  const dayPeriods = shared.map((locale) => sampleTexts(locale, ['day periods']));
  registerLocaleData(...locales.map(withShortAmPm));
  return shared.flatMap((locale, place) => {
    const fromPacks = { ...sampleTexts(locale), ...dayPeriods[place] };
    return TOPICS.flatMap((topic) =>
      fromIntl[place][topic]
        .map((intl, index) => ({ locale, topic, intl, pack: asOnHost(topic, fromPacks[topic][index]) }))
        .filter(({ intl, pack }) => intl !== pack && !ZERO_OFFSET.test(intl) && !isCountryForOffset(topic, pack))
        .slice(0, 1),
    );
  });
}

const explains = ([, topics, tags], { topic, locale }) => topics.test(topic) && tags.test(locale);

test.runIf(process.versions.cldr === '48.0')(
  'the probing of Intl gives the text of the packs',
  { timeout: 600_000 },
  () => {
    const shared = locales.filter((locale) => new Intl.DateTimeFormat(locale).resolvedOptions().locale === locale);
    expect(shared.length).toBeGreaterThan(900);

    const differences = listDifferences(shared);
    const unexplained = differences.filter((found) => !DEPARTURES.some((departure) => explains(departure, found)));
    expect(unexplained.map(({ locale, topic, intl, pack }) => `${locale} ${topic}: ${intl} | ${pack}`)).toEqual([]);
    expect(DEPARTURES.filter((departure) => !differences.some((found) => explains(departure, found)))).toEqual([]);
  },
);
