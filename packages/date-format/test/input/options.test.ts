import { minguoCalendar, createDateParser } from '@x/date-format';
import { ParseError } from '@x/format';
import { describe, expect, test } from 'vitest';

const parser = (pattern, options = {}) =>
  createDateParser({ pattern, locale: 'en-US', timeZone: 'UTC', twoDigitYearStart: Date.UTC(1950, 0), ...options });

describe('referenceDate', () => {
  // A Wednesday.
  const referenceDate = new Date('2024-07-31T13:14:15.678Z');

  test.each([
    ['MMMM d', 'February 29', '2024-02-29T00:00Z'],
    ['HH:mm', '9:30', '2024-07-31T09:30Z'],
    ['d', '5', '2024-07-05T00:00Z'],
    ['MM/yyyy', '2/2025', '2025-02-01T00:00Z'],
    ['mm:ss', '1:02', '2024-07-31T13:01:02Z'],
    ['EEEE HH:mm', 'Friday 9:00', '2024-08-02T09:00Z'],
    ["'W'w", 'W2', '2024-01-07T00:00Z'],
    ['D', '366', '2024-12-31T00:00Z'],
    ['yyyy-MM-dd', '2025-04-30', '2025-04-30T00:00Z'],
  ])('gives %s the larger fields that it lacks', (pattern, text, iso) => {
    expect(parser(pattern, { referenceDate })(text)).toEqual(new Date(iso));
  });

  test("is seen in the parser's zone and calendar", () => {
    expect(parser('HH:mm', { referenceDate, timeZone: 'Pacific/Auckland' })('9:30')).toEqual(
      new Date('2024-08-01T09:30+12:00'),
    );
    expect(parser('M/d', { referenceDate, locale: 'th-TH' })('2/29')).toEqual(new Date('2024-02-29'));
    expect(parser('y/M/d', { referenceDate: 1e12, locale: 'ja-JP-u-ca-japanese' })('12/1/2')).toEqual(
      new Date('2000-01-02'),
    );
  });

  test('is named where its lack may be the cause', () => {
    expect(() => parser('MMMM d')('February 29')).toThrow('without a referenceDate');
  });
});

describe('min and max', () => {
  const bounds = { min: new Date('1900-01-01'), max: new Date('2100-12-31') };

  test.each(['30/04/2568', '10/02/1404', '31/12/1899', '1/1/2101'])('refuse %s at its year', (text) => {
    const error = { code: 'DATE_OUT_OF_RANGE', offset: text.length - 4 };
    expect(parser('dd/MM/yyyy', bounds).tryParse(text)).toMatchObject({ ok: false, error });
  });

  test('are both included', () => {
    expect(['01/01/1900', '31/12/2100'].map(parser('dd/MM/yyyy', bounds))).toEqual([bounds.min, bounds.max]);
  });

  test('a min lets a Buddhist year that looks Gregorian stand', () => {
    const parse = parser('d/M/y', { locale: 'th-TH', min: new Date('1400-01-01') });
    expect(parse('3/4/2150')).toEqual(new Date('1607-04-03'));
  });

  test('2025 is no year of the Minguo era, even beside its name', () => {
    const parse = parser('Gy/M/d', { locale: 'zh-TW-u-ca-roc', calendars: [minguoCalendar] });
    expect(parse.tryParse('民國2025/4/30')).toMatchObject({ error: { code: 'NO_SUCH_DATE', offset: 2 } });
  });

  test.each([
    ['dd/MM/yyyy', '06/03/2025', '05/03/2025'],
    ['MM/yyyy', '03/2025', '02/2025'],
    ['yyyy', '2025', '2024'],
    ['dd/MM/yyyy HH:mm', '06/03/2025 05:30', '06/03/2025 05:29'],
  ])("by %s, min accepts %s, which holds it in the parser's zone", (pattern, first, before) => {
    const parse = parser(pattern, { min: new Date('2025-03-05T20:30Z'), timeZone: 'Asia/Tokyo' });
    expect([parse.tryParse(first).ok, parse.isPartial(first.slice(0, -1))]).toEqual([true, true]);
    expect(parse.tryParse(before)).toMatchObject({ ok: false, error: { code: 'DATE_OUT_OF_RANGE' } });
  });

  test('a Temporal date as max includes all of its day', () => {
    const max = { calendarId: 'iso8601', year: 2025, monthCode: 'M04', day: 30 };
    const parse = parser('y-M-d H:mm', { max, timeZone: 'Asia/Tokyo' });
    expect(['2025-4-30 23:59', '2025-5-1 0:00'].map((text) => parse.tryParse(text).ok)).toEqual([true, false]);
  });

  test('must be dates, and in order', () => {
    expect(() => parser('y', { min: '2020' })).toThrow(/^min must be a Date/);
    expect(() => parser('y', { min: 1, max: 0 })).toThrow(/^min must be at or before max/);
  });
});

test('tryParse gives the date or the error', () => {
  const { tryParse } = parser('yyyy-MM-dd');
  expect(tryParse('2025-04-30')).toStrictEqual({ ok: true, value: new Date('2025-04-30') });
  expect(tryParse('2025-04-31')).toStrictEqual({ ok: false, error: expect.any(ParseError) });
  expect(() => tryParse(null)).toThrow(/^text must be/);
});

describe('isPartial', () => {
  const thisCentury = { min: new Date('2000-01-01'), max: new Date('2030-06-15') };
  const officeHours = { min: new Date('1970-01-01T09:00Z'), max: new Date('1970-01-01T17:00Z') };

  test.each([
    [
      'MM/dd/yyyy',
      {},
      ['', ' ', '0', '1', '12/', '2/2', '2/29/', '2/29/202', '2/29/2024'],
      ['13', '00', '2/3/x', '2/30', '4/31/', '2/29/2023', '1/1/2025 x', 'a', '/'],
    ],
    ['MM/dd/yyyy', thisCentury, ['1/1/2', '1/1/203', '6/15/2030'], ['1/1/1', '1/1/25', '7/1/203', '2/29/203']],
    ['yyyy-MM-dd', {}, ['2', '202', '2023-02-2'], ['202-', '2023-02-29', '2023-02-0 ', '2023-13']],
    ['M/d/yy', {}, ['1/1/2', '1/1/202', '2/29/2'], ['2/29/23 ', '1/1/202 ']],
    ['MMM d, y', {}, ['j', 'Ju', 'Marc', 'Sept', 'Oct.', 'Feb 29,'], ['Jux', 'Feb 30', '4']],
    ['EEE, MMM d, y', {}, ['Mon, Apr 30, 20'], ['Mon, Apr 30, 2025']],
    ['h:mm a', {}, ['1', '12:', '9:3', '9:30 p', '9:30 p.'], ['13', '9:61', '9:30 x']],
    ['HH:mm', officeHours, ['0', '1', '17:0', '9'], ['8', '2', '17:1', '18']],
    ['HHmm', {}, ['9', '94', '236', '2359'], ['96', '2360', '12345']],
    ['H:mm z', {}, ['9:00 ', '9:00 Pacific St', '9:00 MS', '9:00 GMT+', '9:00 -05:3'], ['9:00 Nowhere', '9:00 +99']],
    ['y-M-d H:mm', { timeZone: 'America/New_York' }, ['2024-3-10 2'], ['2024-3-10 2:30']],
  ])('by %s with %j', (pattern, options, open, dead) => {
    const { isPartial } = parser(pattern, options);
    expect(open.filter((text) => !isPartial(text))).toEqual([]);
    expect(dead.filter(isPartial)).toEqual([]);
  });
});
