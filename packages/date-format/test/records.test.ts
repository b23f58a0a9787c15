import { createDateFormatter, createDateParser, type DatesData, type ZonesData } from '@x/date-format';
import { skeletonToPattern, toSimplePattern } from '../src/patterns/skeleton/to-pattern.js';
import { LocaleData } from '@x/locale';
import { afterEach, describe, expect, test, vi } from 'vitest';

const numbered = (prefix: string, length: number) =>
  Array.from({ length }, (_, index) => `${prefix}${'abcdefghijkl'[index]}`);
const names = (prefix: string, length: number) => ({
  short: numbered(prefix, length),
  long: numbered(prefix.repeat(2), length),
});
const byStyle = <Value>(value: Value) => ({ full: value, long: value, medium: value, short: value });

const dates: DatesData = {
  digits: '0123456789',
  months: names('m', 12),
  weekdays: names('w', 7),
  eras: names('e', 2),
  amPm: names('p', 2),
  patterns: { date: byStyle('d MMMM y'), time: byStyle('H:mm'), dateTime: byStyle(byStyle("{1} 'um' {0}")) },
  weeks: { DE: { firstDayOfWeek: 5, minimalDaysInFirstWeek: 1 } },
  skeletons: {
    yMMM: 'LLL y',
    yMMMd: 'd. MMM y',
    yMd: 'dd.MM.y',
    Hm: 'HH:mm',
    hm: 'h:mm a',
    Hms: 'HH:mm:ss',
    Hmv: 'HH:mm v',
  },
};
const zones: ZonesData = {
  metazones: { 'Europe/Berlin': 'Middle', 'Europe/Paris': 'Middle', 'Asia/Tokyo': '' },
  names: {
    Middle: { long: { standard: 'Winter', daylight: 'Summer' } },
    'Europe/Paris': { long: { daylight: 'Été' } },
  },
  gmtFormat: '{0} off',
  hourFormat: '+H.mm;-H.mm',
};
const record = (domain: string, data: object) => ({ schema: 1 as const, domain, locale: 'de', source: 'test', data });
const data = new LocaleData(record('dates', dates), record('zones', zones));
const FRIDAY = Date.UTC(2023, 8, 22, 15, 4);

afterEach(() => vi.restoreAllMocks());

test('names, patterns and week rules come from a record, and Intl is not asked', () => {
  const intl = vi.spyOn(Intl, 'DateTimeFormat');
  const options = { locale: 'de-DE', timeZone: 'UTC', data };
  expect(createDateFormatter(options)(FRIDAY)).toBe('22 mmi 2023 um 15:04');
  expect(createDateFormatter({ ...options, pattern: 'G LLL EEEE a W' })(FRIDAY)).toBe('eb mi wwf ppb 4');
  expect(createDateParser(options)('22 MI 2023 um 15:04')).toEqual(new Date(FRIDAY));
  expect(intl).not.toHaveBeenCalled();
});

test.each([
  ['Europe/Berlin', 'Summer'],
  ['Europe/Paris', 'Été'],
  ['Asia/Tokyo', '+9.00 off'],
  ['Europe/London', 'Britische Sommerzeit'],
])('%s is written and read as %s', (timeZone, name) => {
  const options = { pattern: 'y-M-d H:m zzzz', locale: 'de', timeZone, data };
  const text = createDateFormatter(options)(FRIDAY);
  expect(text.endsWith(` ${name}`)).toBe(true);
  expect(createDateParser(options)(text)).toEqual(new Date(FRIDAY));
});

test('a record of the wrong shape is refused, naming the place', () => {
  const short = new LocaleData(record('dates', { ...dates, months: names('m', 11) }));
  expect(() => createDateFormatter({ locale: 'de', data: short })).toThrow(/months\.short\.11/);
});

describe('skeletons', () => {
  test.each([
    ['dMMMy', 'd. MMM y'],
    ['yMMMM', 'LLLL y'],
    ['yyMd', 'dd.MM.yy'],
    ['jm', 'HH:mm'],
    ['ahm', 'h:mm a'],
    ['Hmzzzz', 'HH:mm zzzz'],
    ['HmsSS', 'HH:mm:ss.SS'],
    ['yMdHm', "dd.MM.y 'um' HH:mm"],
    ['GyMMM', 'LLL y G'],
  ])("%s finds %s among a record's patterns", (skeleton, pattern) => {
    expect(skeletonToPattern(skeleton, 'de', data)).toBe(pattern);
  });

  // The patterns are CLDR's, whose Gaelic one has a week year by mistake.
  test.each([
    ['en', 'yMMMd', 'MMM d, y'],
    ['ru', 'yMMMM', 'LLLL y г.'],
    ['de', 'jm', 'HH:mm'],
    ['ja', 'yMMMd', 'y年M月d日'],
    ['gd', 'yMMM', 'MMM y'],
  ])('the host turns, in %s, %s into %s', (tag, skeleton, pattern) => {
    expect(skeletonToPattern(skeleton, tag)).toBe(pattern);
  });

  test("CLDR's letters become SimpleDateFormat's, but for quarters", () => {
    expect(toSimplePattern("ccc MMMMM h B 'B' vvvv")).toBe("EEE MMM h a 'B' zzzz");
    expect(() => toSimplePattern('QQQ')).toThrow(expect.objectContaining({ code: 'UNSUPPORTED_SKELETON' }));
  });
});
