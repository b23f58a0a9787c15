import { defineDomain, Locale, LocaleData, registerLocaleData, resolveTag } from '@x/locale';
import { afterEach, expect, test, vi } from 'vitest';

const record = (locale, domain = 'sample', more = {}) => ({
  schema: 1,
  domain,
  locale,
  source: 'test',
  data: { from: locale },
  ...more,
});
const dataFor = (locales, domain?) => new LocaleData(...locales.map((locale) => record(locale, domain)));
const reader = (domain) => defineDomain(domain, () => ({ from: 'host' }));
const read = reader('sample');

afterEach(() => vi.restoreAllMocks());

// Each row lists the records that serve a locale, best first, then some that never do.
test.each([
  ['de-AT', 'de-AT de', 'de-DE'],
  ['de-Latn-AT', 'de-Latn-AT de-AT de', 'de-DE'],
  ['en-Latn-US', 'en-Latn-US en-US en', 'en-001'],
  ['en-Cyrl-AU', 'en-AU en-001 en', 'en-US'],
  ['zh-TW', 'zh-TW zh-Hant-TW zh-Hant', 'zh zh-Hans zh-HK'],
  ['zh-Hant-TW', 'zh-Hant-TW zh-TW zh-Hant', 'zh'],
  ['zh-MO', 'zh-MO zh-Hant-MO zh-Hant-HK zh-HK zh-Hant', 'zh zh-TW'],
  ['zh-CN', 'zh-CN zh-Hans-CN zh-Hans zh', 'zh-Hant'],
  ['zh-Hans-CN', 'zh-Hans-CN zh-CN zh-Hans zh', 'zh-Hant'],
  ['zh-Hans-HK', 'zh-Hans-HK zh-Hans zh', 'zh-HK zh-Hant'],
  ['zh-Hant-CN', 'zh-Hant-CN zh-Hant', 'zh-CN zh'],
  ['zh', 'zh zh-Hans', 'zh-Hant zh-CN'],
  ['sr-Latn', 'sr-Latn', 'sr sr-Cyrl'],
  ['sr-Latn-RS', 'sr-Latn-RS sr-Latn', 'sr-RS sr'],
  ['sr-ME', 'sr-ME sr-Latn-ME sr-Latn', 'sr'],
  ['sr-Cyrl-ME', 'sr-Cyrl-ME sr-Cyrl sr', 'sr-ME'],
  ['es-MX', 'es-MX es-419 es', 'es-ES'],
  ['en-AU', 'en-AU en-001 en', 'en-GB'],
  ['en-CH', 'en-CH en-150 en-001 en', 'en-US'],
  ['pt-AO', 'pt-AO pt-PT pt', 'pt-BR'],
  ['hi-Latn', 'hi-Latn en-IN en-001 en', 'hi'],
  ['nb-NO', 'nb-NO no-NO nb no', 'nn'],
  ['no-NO', 'no-NO nb-NO no nb', 'nn'],
  ['no_NO_NY', 'nn-NO nn no', 'no-NO nb'],
  ['iw_IL', 'iw-IL he-IL he iw', 'yi'],
  ['id', 'id in', 'inh'],
  ['en_US_WIN', 'en-US-x-lvariant-WIN en-US en', 'en-GB'],
  ['de__POSIX', 'de-POSIX de', 'de-DE'],
  ['ar-EG-u-nu-latn', 'ar-EG-u-nu-latn ar-EG ar', 'ar-EG-u-nu-arab'],
  ['ja_JP_JP', 'ja-JP-u-ca-japanese ja-JP-u-ca-japanese-x-lvariant-JP ja-JP ja', 'ja-JP-u-ca-buddhist'],
  ['th-TH-u-nu-thai-x-lvariant-TH', 'th-TH-u-nu-thai-x-lvariant-TH th-TH-u-nu-thai th-TH th', 'lo'],
  ['th-TH', 'th-TH th', 'th-TH-u-nu-thai-x-lvariant-TH'],
])('%s is served by %s, never by %s', (locale, serving, others) => {
  const chain = serving.split(' ');
  const found = [...chain, 'host'].map((_, gone) => {
    return read(resolveTag(locale), dataFor([...chain.slice(gone), ...others.split(' ')])).from;
  });
  expect(found).toEqual([...chain, 'host']);
});

test('plural rules follow the language, whatever its script or parent', () => {
  const rules = (locale) => record(locale, 'plurals', { data: { cardinal: { [locale]: 'n = 1' } } });
  const data = new LocaleData(...['sr', 'zh', 'hi', 'en', 'pt', 'pt-PT'].map(rules));
  const found = ['sr-latn-ba', 'zh-tw', 'hi-latn', 'pt-pt', 'pt-ao'].map((tag) =>
    Object.keys(reader('plurals')(tag, data).cardinal).join(),
  );
  expect(found).toEqual(['sr', 'zh', 'hi', 'pt-PT', 'pt']);
});

test('inheritance asks nothing of Intl', () => {
  const spies = [
    vi.spyOn(Intl.NumberFormat, 'supportedLocalesOf'),
    vi.spyOn(Intl, 'Locale'),
    vi.spyOn(Intl, 'getCanonicalLocales'),
  ];
  const data = dataFor(['zh-Hant', 'und']);
  expect(['zh-hk', 'und'].map((tag) => read(tag, data).from)).toEqual(['zh-Hant', 'und']);
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

test('a root record serves the root and the languages that nothing else knows', () => {
  const data = dataFor(['und']);
  const found = ['', '_GB', 'xx-YY', 'x-private', 'de', 'sr-Latn'].map((locale) => read(resolveTag(locale), data).from);
  expect(found).toEqual(['und', 'und', 'und', 'und', 'host', 'host']);
});

test('given records win over registered ones, but a given root does not', () => {
  const readOwn = reader('registered');
  const data = dataFor(['fr', 'und'], 'registered');
  expect(readOwn('qq', data).from).toBe('und');
  registerLocaleData(record('fr-CA', 'registered'), record('qq', 'registered'));
  expect([readOwn('fr-ca').from, readOwn('fr-ca', data).from, readOwn('qq', data).from]).toEqual(['fr-CA', 'fr', 'qq']);
  expect(Locale.getAvailableLocales().map(String)).toContain('qq');
});

test('a later record replaces an earlier one, and `with` leaves its set alone', () => {
  const first = dataFor(['de']);
  const second = first.with(record('de', 'sample', { data: { from: 'later' } }));
  expect([read('de', first).from, read('de', second).from]).toEqual(['de', 'later']);
});

test('a record is laid over its parent: objects merge, null removes, the rest replaces', () => {
  const parent = record('de', 'sample', { data: { from: 'de', list: [1, 2, 3], names: { a: 1, b: 2, c: 3 } } });
  const child = record('de-AT', 'sample', { parent, data: { list: [4, 5], names: { a: 9, b: null } } });
  expect(read('de-at', new LocaleData(child))).toEqual({ from: 'de', list: [4, 5], names: { a: 9, c: 3 } });
});

test('if one record is refused, none is registered', () => {
  expect(() => registerLocaleData(record('it', 'refused'), null)).toThrow(
    'records.1 must be of type object, but is null',
  );
  expect(reader('refused')('it').from).toBe('host');
});

test.each([
  [{ schema: 2 }, 'UNKNOWN_SCHEMA', 'records.0 has schema 2'],
  [{ locale: 5 }, 'BAD_LOCALE_DATA', 'records.0.locale must be of type string, but is number'],
  [{ parent: {} }, 'BAD_LOCALE_DATA', 'records.0.parent.schema must be'],
  [{ parent: 'gsw' }, 'BAD_LOCALE_DATA', 'The dates record for de must follow that for gsw'],
  [{ data: {} }, 'BAD_LOCALE_DATA', 'The dates record for de from test: data.eras must be of type object'],
  [
    { data: { eras: { short: ['BC'] } } },
    'BAD_LOCALE_DATA',
    'data.eras.short.1 must be of type string, but is undefined',
  ],
])('a record with %j is refused with the place of its fault', (change, code, message) => {
  expect(() => reader('dates')('de', new LocaleData(record('de', 'dates', change)))).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
});

test('a record that is its own parent, and records in place of a set, are refused', () => {
  const loop = record('de');
  loop.parent = loop;
  expect(() => new LocaleData(loop)).toThrow(expect.objectContaining({ code: 'BAD_LOCALE_DATA' }));
  expect(() => read('de', [record('de')])).toThrow(expect.objectContaining({ code: 'WRONG_TYPE' }));
});
