import { createDateFormatter } from '@x/date-format';
import { LocaleData } from '@x/locale';
import { MeasureUnit } from '@x/measure-format';
import { createNumberFormatter } from '@x/number-format';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { mergeWithParents } from '../../../packages/locale/src/data/merge.js';
import { openData } from '../../../packages/locale/src/schema/open.js';
import { SHAPES } from '../../../packages/locale/src/schema/shapes.js';
import { standInFor } from '../../../packages/measure-format/src/unit/table.js';
import { readJson } from '../src/cldr.js';
import { DOMAINS } from '../src/generate.js';
import { dist, domains, loadPack, loadPacks, locales } from './packs.js';

function lineOf(pack) {
  return pack ? [pack.locale, ...lineOf(pack.parent)] : [];
}

test('every CLDR locale has a module', () => {
  const { availableLocales } = readJson('cldr-core/availableLocales.json');
  const { defaultContent } = readJson('cldr-core/defaultContent.json');
  expect([...availableLocales.full, ...defaultContent].filter((locale) => !locales.includes(locale))).toEqual([]);
  // Only a JVM has collation records.
  expect([...domains, 'collation'].sort()).toEqual(Object.keys(SHAPES).sort());
});

describe.each(domains)('%s', (domain) => {
  test("every module is a record of the shape that the domain's reader asks for", () => {
    for (const locale of locales) {
      const pack = loadPack(domain, locale);
      expect([pack.schema, pack.domain, pack.locale, pack.source]).toEqual([1, domain, locale, 'CLDR 48']);
      openData(domain, mergeWithParents(pack), locale);
    }
  });

  test.each(['en-CH', 'es-MX', 'zh-Hant-MO', 'hi-Latn', 'nn', 'ff-Adlm-GH', 'kl'])(
    "%s with its parents holds all of CLDR's data",
    (locale) => {
      expect(mergeWithParents(loadPack(domain, locale))).toEqual(DOMAINS[domain](locale));
    },
  );
});

test.each([
  ['en-CH', ['en-CH', 'en-150', 'en-001', 'en']],
  ['de-DE', ['de-DE', 'de']],
  ['zh-TW', ['zh-TW', 'zh-Hant-TW', 'zh-Hant']],
  ['sr-ME', ['sr-ME', 'sr-Latn-ME', 'sr-Latn']],
])('%s builds on its parents in CLDR', (locale, line) => {
  expect(lineOf(loadPack('dates', locale))).toEqual(line);
});

test('every named unit has patterns in every language', () => {
  const named = [...MeasureUnit.getAvailable()].map((unit) => unit.getIdentifier());
  const lacking = locales
    .filter((locale) => !locale.includes('-'))
    .flatMap((locale) => {
      const { units } = mergeWithParents(loadPack('units', locale)).short;
      return named.filter((id) => !units[id] && !units[standInFor(id)]).map((id) => `${locale} ${id}`);
    });
  expect(lacking).toEqual([]);
});

test('a regional record holds only what differs', () => {
  expect(loadPack('numbers', 'de-AT').data).toEqual({
    symbols: { group: '\u00a0', currencyGroup: '.' },
    patterns: { currency: '¤\u00a0#,##0.00' },
  });
});

test('the numbers and dates of any locale, parents included, come to at most 4 KB gzipped', () => {
  const sizeOf = (domain, locale) => {
    const modules = lineOf(loadPack(domain, locale)).map((each) => readFileSync(join(dist, domain, `${each}.js`)));
    return gzipSync(Buffer.concat(modules), { level: 9 }).length;
  };
  expect(locales.filter((locale) => sizeOf('numbers', locale) + sizeOf('dates', locale) > 4_000)).toEqual([]);
});

describe("what Intl cannot check is as CLDR's charts have it", () => {
  const options = (locale) => ({ locale, data: new LocaleData(...loadPacks(locale.split('-u-')[0])) });

  test.each([
    ['ast', { pattern: 'a' }, 'de la tarde'],
    ['zh-TW', { timeStyle: 'short' }, '下午3:04'],
    ['ja-u-ca-japanese', { dateStyle: 'long' }, '令和元年9月22日'],
    ['th-TH', { dateStyle: 'medium' }, '22 ก.ย. 2562'],
    ['de', { pattern: 'zzzz', timeZone: 'Asia/Calcutta' }, 'Indische Normalzeit'],
    ['de', { pattern: 'zzzz', timeZone: 'GB' }, 'Britische Sommerzeit'],
  ])('%s writes %o as %s', (locale, own, text) => {
    expect(createDateFormatter({ timeZone: 'UTC', ...options(locale), ...own })(Date.UTC(2019, 8, 22, 15, 4))).toBe(
      text,
    );
  });

  test.each([
    ['hi-u-nu-deva', '१,२३४.५'],
    ['ar-EG-u-nu-latn', '1,234.5'],
    ['ar-u-nu-arab', '١٬٢٣٤٫٥'],
  ])('%s has its numbering system', (locale, text) => {
    expect(createNumberFormatter(options(locale))(1234.5)).toBe(text);
  });
});
