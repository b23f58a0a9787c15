import { createDateFormatter, type DateFormatOptions } from '@x/date-format';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';

const FRIDAY = Date.UTC(2023, 8, 22, 15, 4, 5, 67);
const format = (pattern: string, value: unknown, options: DateFormatOptions = {}) =>
  createDateFormatter({ pattern, locale: 'en-US', timeZone: 'UTC', ...options })(value as Date);

// The texts are JDK 17's.
test.each([
  ['ru-RU', 'd MMMM', '22 сентября'],
  ['ru-RU', 'MMMM', 'сентябрь'],
  ['el-GR', 'LLLL y', 'Σεπτέμβριος 2023'],
  ['lt-LT', 'MMM d', 'rugs. 22'],
  ['fi-FI', 'EEEE d', 'perjantaina 22'],
  ['zh-CN', 'MMMM MMM', '九月 9月'],
  ['ko-KR', 'a h', '오후 3'],
  ['th_TH_TH', 'yyyy', '๒๕๖๖'],
  ['ja_JP_JP', 'GGGGyyyy年', '令和5年'],
  ['en_US_WIN', 'MMMM', 'September'],
  ['xx', 'G MMMM EEEE', 'CE Sep Fri'],
])('in %s, %s is %s', (locale, pattern, text) => {
  expect(format(pattern, FRIDAY, { locale })).toBe(text);
});

test('the first year of a Japanese era is a word from four letters on', () => {
  expect(format('y yyyy', Date.UTC(2019, 5, 8), { locale: 'ja-JP-u-ca-japanese' })).toBe('1 元');
});

test.each([
  ['en-US', 'Europe/Berlin', 'CEST Central European Summer Time'],
  ['de-DE', 'Europe/Berlin', 'MESZ Mitteleuropäische Sommerzeit'],
  ['en-US', 'Asia/Kolkata', 'IST India Standard Time'],
  ['en-US', 'Asia/Tokyo', 'JST Japan Standard Time'],
  ['en-US', 'Australia/Sydney', 'AEST Australian Eastern Standard Time'],
  ['en-US', 'GMT', 'GMT Greenwich Mean Time'],
  ['fr-FR', 'GMT+05:45', 'GMT+05:45 GMT+05:45'],
  ['fr-FR', 'Etc/GMT+5', 'UTC−05:00 UTC−05:00'],
])('in %s, the names of %s are %s', (locale, timeZone, text) => {
  expect(format('z zzzz', FRIDAY, { locale, timeZone })).toBe(text);
});

test("a zone has today's name even before 1970", () => {
  expect(format('z', Date.UTC(1960, 0), { timeZone: 'America/New_York' })).toBe('EST');
});

test("parts carry Intl's names, and join to the string", () => {
  const formatter = createDateFormatter({ pattern: "EEE d'th' h:mm.SSS a", locale: 'en-US', timeZone: 'UTC' });
  expect(formatter.toParts(FRIDAY).map(({ type, value }) => `${type}=${value}`)).toEqual([
    ...['weekday=Fri', 'literal= ', 'day=22', 'literal=th ', 'hour=3', 'literal=:', 'minute=04', 'literal=.'],
    ...['fractionalSecond=067', 'literal= ', 'dayPeriod=PM'],
  ]);
});

test("a style's pattern is the locale's, and both styles are short by default", () => {
  expect(createDateFormatter({ dateStyle: 'medium', locale: 'de-DE' }).pattern).toBe('dd.MM.y');
  expect(createDateFormatter({ locale: 'de-DE' }).pattern).toBe('dd.MM.yy, HH:mm');
});

test('a stock pattern that has a week year in CLDR does not bring the process down', () => {
  expect(createDateFormatter({ dateStyle: 'full', locale: 'gl-u-ca-buddhist', timeZone: 'UTC' })(FRIDAY)).toContain(
    '2566',
  );
});

describe('values', () => {
  const PATTERN = 'yyyy-MM-dd HH:mm:ss.SSS';

  test.each([
    [new Date(FRIDAY), '2023-09-22 11:04:05.067'],
    [FRIDAY + 0.9, '2023-09-22 11:04:05.067'],
    [BigInt(FRIDAY), '2023-09-22 11:04:05.067'],
    [Temporal.Instant.from('2023-09-22T15:04:05.0679Z'), '2023-09-22 11:04:05.067'],
    [Temporal.ZonedDateTime.from('2023-09-23T00:04:05.067[Asia/Tokyo]'), '2023-09-22 11:04:05.067'],
    [Temporal.PlainDateTime.from('2024-03-10T02:30'), '2024-03-10 02:30:00.000'],
    [Temporal.PlainDate.from('1500-03-01'), '1500-03-01 00:00:00.000'],
    [Temporal.PlainTime.from('23:59:58.007'), '1972-01-01 23:59:58.007'],
    [Temporal.PlainYearMonth.from('2024-02'), '2024-02-01 00:00:00.000'],
    [Temporal.PlainMonthDay.from('02-29'), '1972-02-29 00:00:00.000'],
  ])('%s is %s in New York', (value, text) => {
    expect(format(PATTERN, value, { timeZone: 'America/New_York' })).toBe(text);
  });

  test('without a zone, a ZonedDateTime shows in its own', () => {
    const value = Temporal.ZonedDateTime.from('2023-09-23T00:04[Asia/Tokyo]');
    expect(format('HH:mm XXX', value, { timeZone: undefined })).toBe('00:04 +09:00');
  });

  test.each([
    [null, 'WRONG_TYPE'],
    [undefined, 'WRONG_TYPE'],
    ['2023-09-22', 'WRONG_TYPE'],
    [{}, 'WRONG_TYPE'],
    [new Date(NaN), 'INVALID_DATE'],
    [8.64e15 + 1, 'INVALID_DATE'],
  ])('%s is refused by name', (value, code) => {
    expect(() => format(PATTERN, value)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(/^date /) }),
    );
  });
});

test.each([
  ['yyyy-MM-ddTHH', 'UNKNOWN_PATTERN_LETTER', 10],
  ['d XXXX', 'TOO_MANY_PATTERN_LETTERS', 2],
  ["h 'o''clock", 'UNCLOSED_QUOTE', 2],
])('the pattern %s is refused with %s at %i', (pattern, code, offset) => {
  expect(() => createDateFormatter({ pattern })).toThrow(
    expect.objectContaining({ name: 'PatternError', code, offset }),
  );
});

test.each([
  [null, 'options'],
  [{ pattern: null }, 'pattern'],
  [{ pattern: 'y', dateStyle: 'long' }, 'pattern'],
  [{ dateStyle: 'LONG' }, 'dateStyle'],
  [{ timeStyle: 0 }, 'timeStyle'],
  [{ timeZone: 'Mars/Olympus' }, 'timeZone'],
  [{ locale: null }, 'locale'],
])('the options %j are refused, naming %s', (options, name) => {
  expect(() => createDateFormatter(options as never)).toThrow(RegExp(`^${name} must be`));
});
