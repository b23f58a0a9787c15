import {
  getCandidateLocales,
  IllformedLocaleError,
  LanguageRange,
  Locale,
  localeOrDefault,
  resolveTag,
} from '@x/locale';
import { resolveTagFor, toLocale } from '@x/locale/internal';
import { afterEach, expect, test } from 'vitest';

const { DISPLAY, FORMAT } = Locale.Category;

afterEach(() => Locale.setDefault(Locale.US));

test('the defaults start as the locale of the host', () => {
  expect([Locale.getDefault(), Locale.getDefault(DISPLAY), Locale.getDefault(FORMAT)]).toEqual(
    Array(3).fill(Locale.US),
  );
});

test('each category has its own default, and the general one sets both', () => {
  Locale.setDefault(FORMAT, 'de-CH');
  Locale.setDefault(DISPLAY, Locale.FRENCH);
  expect([resolveTag(undefined), String(localeOrDefault(undefined)), resolveTagFor('GENERAL')]).toEqual([
    'de-ch',
    'de_CH',
    'en-us',
  ]);
  expect(Locale.US.getDisplayName()).toBe('anglais (États-Unis)');
  Locale.setDefault('ja_JP');
  expect([Locale.getDefault(), Locale.getDefault(DISPLAY), Locale.getDefault(FORMAT)]).toEqual(
    Array(3).fill(Locale.JAPAN),
  );
  expect(resolveTag(undefined)).toBe('ja-jp');
});

test('the constants are those of Java', () => {
  const constants = Object.entries(Locale).filter(([, value]) => value instanceof Locale);
  expect(constants.map(([name, locale]) => `${name}=${locale}`).join(' ')).toBe(
    'ROOT= ENGLISH=en FRENCH=fr GERMAN=de ITALIAN=it JAPANESE=ja KOREAN=ko CHINESE=zh SIMPLIFIED_CHINESE=zh_CN ' +
      'TRADITIONAL_CHINESE=zh_TW FRANCE=fr_FR GERMANY=de_DE ITALY=it_IT JAPAN=ja_JP KOREA=ko_KR CHINA=zh_CN PRC=zh_CN ' +
      'TAIWAN=zh_TW UK=en_GB US=en_US CANADA=en_CA CANADA_FRENCH=fr_CA',
  );
});

test.each([
  ['', 'und'],
  ['und', 'und'],
  ['pt-BR', 'pt-BR'],
  ['PT_br', 'pt-BR'],
  ['_GB', 'und-GB'],
  ['de__POSIX', 'de-POSIX'],
  ['en_US_WIN', 'en-US-x-lvariant-WIN'],
  ['zh_CN_#Hans', 'zh-Hans-CN'],
  ['zh_Hant_TW', 'zh-Hant-TW'],
  ['sr__#Latn', 'sr-Latn'],
  ['zh_TW_#Hant_x-java', 'zh-Hant-TW-x-java'],
  ['zh_TW_#Hant-x-java', 'zh-Hant-TW-x-java'],
  ['th_TH_TH', 'th-TH-u-nu-thai-x-lvariant-TH'],
  ['th_TH_TH_#u-nu-thai', 'th-TH-u-nu-thai-x-lvariant-TH'],
  ['en_US-u-nu-thai', 'en-US-u-nu-thai'],
  ['iw_IL', 'he-IL'],
  [new Intl.Locale('de-at-u-co-phonebk'), 'de-AT-u-co-phonebk'],
  [{ toLanguageTag: () => 'fr-CA' }, 'fr-CA'],
])('from(%s) is %s', (given, tag) => {
  expect(Locale.from(given).toLanguageTag()).toBe(tag);
});

test('the locales that other packages return are of the public class', () => {
  expect(toLocale('en-US')).toBeInstanceOf(Locale);
  expect(toLocale('en-US')).toStrictEqual(Locale.US);
  expect(Locale.US).not.toEqual(Locale.UK);
});

test.each([
  ['zh-Hant-TW-u-ca-roc', 'zh-Hant-TW-u-ca-roc'],
  ['en_US_WIN', 'en-US'],
  ['de-1996-1996', 'de-1996'],
  ['x-private', 'und-x-private'],
  ['abcd', 'und'],
])('%s is %s for Intl', (given, tag) => {
  expect(String(Locale.from(given).toIntlLocale())).toBe(tag);
});

test('equality takes in every field, and the case of a variant', () => {
  const tags = ['de', 'fr', 'de-Latn', 'de-DE', 'de-posix', 'de-POSIX', 'de-x-a'];
  for (const a of tags) for (const b of tags) expect(Locale.from(a).equals(Locale.from(b))).toBe(a === b);
  expect([Locale.of('EN', 'us').equals(Locale.US), Locale.US.equals('en_US')]).toEqual([true, false]);
  expect(Locale.of('EN', 'us').hashCode()).toBe(Locale.US.hashCode());
});

test('stripExtensions keeps the other fields, and JSON has the tag', () => {
  const locale = Locale.from('sr-Latn-RS-u-nu-arab-x-a');
  expect(JSON.stringify([locale.stripExtensions(), locale])).toBe('["sr-Latn-RS","sr-Latn-RS-u-nu-arab-x-a"]');
});

test.each([
  ['ja_JP_JP', 'en', 'Japanese (Japan, JP, Japanese Calendar)'],
  ['no_NO_NY', 'en', 'Norwegian (Norway, Nynorsk)'],
  ['en-u-attr-zz-abc', 'en', 'English (attr, zz: abc)'],
  ['zh-Hant-TW', 'fr', 'chinois (traditionnel, Taïwan)'],
  ['de-DE', 'fr_FR_WIN', 'allemand (Allemagne)'],
  ['e2_USA', 'en', 'e2 (USA)'],
])('%s in %s is %s', (locale, inLocale, name) => {
  expect(Locale.from(locale).getDisplayName(inLocale)).toBe(name);
});

test('the available locales hold the root and both spellings of Chinese, and each once', () => {
  const tags = Locale.getAvailableLocales().map((locale) => locale.toLanguageTag());
  expect(tags).toEqual(
    expect.arrayContaining(['und', 'en-US', 'de-DE', 'es-419', 'zh-TW', 'zh-Hant-TW', 'sr-Latn-RS']),
  );
  expect(new Set(tags).size).toBe(tags.length);
  expect([...Locale.availableLocales()]).toHaveLength(tags.length);
  expect(tags.filter((tag) => !Intl.NumberFormat.supportedLocalesOf(tag)[0])).toEqual(['und']);
});

test('filter and lookup take anything that names a locale, and give locales', () => {
  const ranges = LanguageRange.parse('de-CH,en;q=0.5');
  const offered = ['en_US', Locale.GERMAN, new Intl.Locale('en-GB')];
  expect(Locale.filter(ranges, offered)).toEqual([Locale.US, Locale.UK]);
  expect(Locale.lookup(ranges, offered)).toBe(Locale.GERMAN);
  expect(Locale.lookup(ranges, ['fr'])).toBeNull();
});

test('ranges are equal by range and weight', () => {
  const range = new Locale.LanguageRange('EN-us', 0.5);
  expect([range.getRange(), range.getWeight()]).toEqual(['en-us', 0.5]);
  const others = [new LanguageRange('en-US', 0.5), new LanguageRange('en-US'), new LanguageRange('en', 0.5)];
  expect(others.map((other) => range.equals(other))).toEqual([true, false, false]);
  expect(range.hashCode()).toBe(others[0].hashCode());
});

test('an ill-formed tag is reported with its place', () => {
  const call = () => new Locale.Builder().setLanguageTag('en-US-toolongsubtag');
  expect(call).toThrow(IllformedLocaleError);
  expect(call).toThrow('languageTag must be well formed by BCP 47, but is "en-US-toolongsubtag" (at offset 6)');
});

test.each([
  [() => new Locale(null), 'WRONG_TYPE', 'language'],
  [() => Locale.of('en', 1), 'WRONG_TYPE', 'country'],
  [() => Locale.from(undefined), 'WRONG_TYPE', 'locale'],
  [() => Locale.forLanguageTag(Locale.US), 'WRONG_TYPE', 'languageTag'],
  [() => Locale.getDefault('format'), 'OUT_OF_RANGE', 'category'],
  [() => Locale.setDefault(null), 'WRONG_TYPE', 'locale'],
  [() => Locale.setDefault(FORMAT, undefined), 'WRONG_TYPE', 'locale'],
  [() => Locale.getISOCountries('constructor'), 'OUT_OF_RANGE', 'type'],
  [() => Locale.US.getDisplayName(null), 'WRONG_TYPE', 'locale'],
  [() => Locale.US.getExtension('uu'), 'ILLFORMED_LOCALE', 'key'],
  [() => Locale.US.getUnicodeLocaleType('n'), 'ILLFORMED_LOCALE', 'key'],
  [() => Locale.from('es-419').getISO3Country(), 'NO_ISO3_CODE', 'country'],
  [() => Locale.from('xx').getISO3Language(), 'NO_ISO3_CODE', 'language'],
  [() => new Locale.Builder().setRegion(undefined), 'WRONG_TYPE', 'region'],
  [() => new LanguageRange('en_US'), 'BAD_LANGUAGE_RANGE', 'range'],
  [() => new LanguageRange('en', NaN), 'BAD_RANGE_WEIGHT', 'weight'],
  [() => LanguageRange.parse('en', {}), 'WRONG_TYPE', 'map'],
  [() => Locale.filterTags('en', []), 'WRONG_TYPE', 'priorityList'],
  [() => Locale.lookupTag(['en'], []), 'WRONG_TYPE', 'Each item of priorityList'],
  [() => Locale.lookupTag([], [null]), 'WRONG_TYPE', 'Each item of tags'],
  [() => Locale.filter([], null), 'WRONG_TYPE', 'locales'],
  [() => getCandidateLocales(5), 'WRONG_TYPE', 'locale'],
])('a bad argument is refused by name (%#)', (call, code, name) => {
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(`^${name} must be`) }));
});
