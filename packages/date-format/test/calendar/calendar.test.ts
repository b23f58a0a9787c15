import { Calendar, GregorianCalendar, TimeZone } from '@x/date-format';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';

const { ERA, YEAR, MONTH, DATE, HOUR_OF_DAY, DAY_OF_WEEK } = Calendar;
const coded = (code) => expect.objectContaining({ code });
const dateOf = (calendar) => [YEAR, MONTH, DATE].map((field) => calendar.get(field));

describe('construction', () => {
  test('a lone string is a zone when it starts with a capital or a sign, and else a locale', () => {
    expect(Calendar.getInstance('Asia/Tokyo').getTimeZone().getID()).toBe('Asia/Tokyo');
    expect(Calendar.getInstance('+05:30').getTimeZone().getID()).toBe('GMT+05:30');
    expect(Calendar.getInstance('de-DE').getFirstDayOfWeek()).toBe(Calendar.MONDAY);
  });

  test.each([
    ['en_US', 'gregory', 1, 2025, true],
    ['th_TH', 'buddhist', 1, 2568, true],
    ['ja_JP_JP', 'japanese', 5, 7, false],
    ['en-u-ca-japanese', 'japanese', 5, 7, false],
  ])('%s has the %s calendar', (locale, type, era, year, isGregorian) => {
    const calendar = Calendar.getInstance('UTC', locale);
    calendar.setTime(new Date('2025-04-30'));
    expect([calendar.getCalendarType(), calendar.get(ERA), calendar.get(YEAR)]).toEqual([type, era, year]);
    expect(calendar instanceof GregorianCalendar).toBe(isGregorian);
  });

  test('a GregorianCalendar is Gregorian in every locale', () => {
    expect(new GregorianCalendar('UTC', 'th_TH').getCalendarType()).toBe('gregory');
  });

  test('fields give a time in the default zone, with no milliseconds', () => {
    expect(new GregorianCalendar(2025, Calendar.APRIL, 30, 9, 5).getTime()).toEqual(new Date('2025-04-30T09:05Z'));
  });

  test('from a ZonedDateTime, it is purely Gregorian with ISO weeks', () => {
    const calendar = GregorianCalendar.from(Temporal.ZonedDateTime.from('1500-03-01T12:00[UTC]'));
    expect([...dateOf(calendar), calendar.getMinimalDaysInFirstWeek()]).toEqual([1500, 2, 1, 4]);
  });
});

describe('the Gregorian change', () => {
  test.each([
    [undefined, [true, false, true]],
    [-Infinity, [false, false, true]],
    [Infinity, [true, true, true]],
    [new Date('1752-09-14'), [true, true, true]],
  ])('at %s decides whether 1500, 1700 and 2000 are leap years', (change, expected) => {
    const calendar = new GregorianCalendar();
    if (change) calendar.setGregorianChange(change);
    expect([1500, 1700, 2000].map((year) => calendar.isLeapYear(year))).toEqual(expected);
  });

  test('adding years across it keeps the month and day', () => {
    const calendar = new GregorianCalendar(1500, 5, 10);
    calendar.add(YEAR, 400);
    expect(dateOf(calendar)).toEqual([1900, 5, 10]);
  });

  test('a skipped day is refused unless lenient', () => {
    const calendar = new GregorianCalendar(1582, 9, 10);
    expect(dateOf(calendar.clone())).toEqual([1582, 9, 20]);
    calendar.setLenient(false);
    expect(() => calendar.getTime()).toThrow(coded('INVALID_FIELD'));
  });
});

test('setting the fields of any instant gives that instant back, strictly', () => {
  const instants = fc.integer({ min: -8e15, max: 8e15 });
  fc.assert(
    fc.property(instants, fc.constantFrom('en-US', 'th-TH', 'ja-JP-u-ca-japanese'), (millis, locale) => {
      const source = Calendar.getInstance('GMT+05:45', locale);
      source.setTimeInMillis(millis);
      const copy = source.clone();
      copy.clear();
      copy.setLenient(false);
      for (let field = 0; field < Calendar.FIELD_COUNT; field++) copy.set(field, source.get(field));
      copy.set(DATE, source.get(DATE));
      expect(copy.getTimeInMillis()).toBe(millis);
    }),
  );
});

test('a refusal names the field, and the calendar can still be mended', () => {
  const calendar = new GregorianCalendar(2025, 3, 31);
  calendar.setLenient(false);
  expect(() => calendar.get(MONTH)).toThrow(/DAY_OF_MONTH .* 31/);
  calendar.set(DATE, 30);
  expect(dateOf(calendar)).toEqual([2025, 3, 30]);
});

test('isSet tells which fields were given, until the time is worked out', () => {
  const calendar = new GregorianCalendar();
  calendar.clear();
  calendar.set(YEAR, 2000);
  expect([calendar.isSet(YEAR), calendar.isSet(MONTH)]).toEqual([true, false]);
  calendar.get(YEAR);
  expect(calendar.isSet(MONTH)).toBe(true);
});

test('a clone is equal, of the same class, and independent', () => {
  class Mine extends GregorianCalendar {}
  const calendar = new Mine(2025, 0, 1);
  const copy = calendar.clone();
  expect([copy instanceof Mine, copy.equals(calendar), copy.hashCode()]).toEqual([true, true, calendar.hashCode()]);
  copy.roll(HOUR_OF_DAY, true);
  expect([copy.equals(calendar), copy.after(calendar), calendar.before(copy)]).toEqual([false, true, true]);
});

test('compareTo looks at the instant alone, and equals at the settings too', () => {
  const [one, other] = [new GregorianCalendar(2025, 0, 1), new GregorianCalendar(2025, 0, 1)];
  other.getTime();
  other.setTimeZone(TimeZone.getTimeZone('Asia/Tokyo'));
  expect([one.compareTo(other), one.equals(other)]).toEqual([0, false]);
});

test('display names come by field and style', () => {
  const calendar = new GregorianCalendar(2021, Calendar.SEPTEMBER, 22);
  expect(calendar.getDisplayName(MONTH, Calendar.LONG_FORMAT, 'ru')).toBe('сентября');
  expect(calendar.getDisplayName(MONTH, Calendar.LONG_STANDALONE, 'ru')).toBe('сентябрь');
  expect(calendar.getDisplayName(DAY_OF_WEEK, Calendar.SHORT, 'en')).toBe('Wed');
  expect(calendar.getDisplayName(YEAR, Calendar.LONG, 'en')).toBeNull();
  const weekdays = calendar.getDisplayNames(DAY_OF_WEEK, Calendar.ALL_STYLES, 'en');
  expect([weekdays.size, weekdays.get('Sun'), weekdays.get('Saturday')]).toEqual([14, 1, 7]);
});

test.each([
  ['an unknown field', (calendar) => calendar.get(17), 'OUT_OF_RANGE'],
  ['a fraction', (calendar) => calendar.set(2000, 1, 1.5), 'OUT_OF_RANGE'],
  ['a missing value', (calendar) => calendar.set(YEAR), 'WRONG_TYPE'],
  ['adding to an offset', (calendar) => calendar.add(Calendar.ZONE_OFFSET, 1), 'OUT_OF_RANGE'],
  ['an invalid Date', (calendar) => calendar.setTime(new Date(NaN)), 'INVALID_DATE'],
  ['a time past the range of Date', (calendar) => calendar.add(DATE, 2e9), 'INVALID_DATE'],
  ['no zone', (calendar) => calendar.setTimeZone(undefined), 'WRONG_TYPE'],
  ['an unknown style', (calendar) => calendar.getDisplayName(MONTH, 3), 'OUT_OF_RANGE'],
])('%s is refused, and changes nothing', (_name, misuse, code) => {
  const calendar = new GregorianCalendar(2025, 0, 1);
  expect(() => misuse(calendar)).toThrow(coded(code));
  expect(dateOf(calendar)).toEqual([2025, 0, 1]);
});

test('the Japanese calendar has no week dates', () => {
  expect(() => Calendar.getInstance('ja_JP_JP').getWeekYear()).toThrow(coded('UNSUPPORTED_OPERATION'));
});

test('a strict Japanese calendar takes a week after its month was rolled, as in Java', () => {
  const calendar = Calendar.getInstance('UTC', 'ja-JP-u-ca-japanese');
  calendar.setLenient(false);
  calendar.setTime(Date.parse('1931-01-21'));
  calendar.roll(MONTH, 6);
  calendar.set(Calendar.DAY_OF_WEEK_IN_MONTH, 4);
  expect(calendar.getTime()).toEqual(new Date('1931-07-22'));
});

test('a Buddhist year that is rolled past its era wraps to one that no Date holds', () => {
  const calendar = Calendar.getInstance('UTC', 'th-TH');
  calendar.setTime(0);
  calendar.roll(Calendar.YEAR, -1970);
  expect(() => calendar.getTime()).toThrow(expect.objectContaining({ code: 'INVALID_FIELD' }));
});

test('toInstant gives what Temporal and the formats take', () => {
  const instant = new Calendar.Builder().setInstant(1_500).build().toInstant();
  expect(Temporal.Instant.from(instant).epochMilliseconds).toBe(1_500);
  expect([instant.getEpochSecond(), JSON.stringify(instant)]).toEqual([1, '"1970-01-01T00:00:01.500Z"']);
  expect(new Calendar.Builder().setInstant(instant).build().getTime()).toEqual(new Date(1_500));
});

test('a builder can build again, and its calendars share nothing', () => {
  const builder = new Calendar.Builder().setDate(2025, Calendar.APRIL, 30).setTimeZone('UTC');
  builder.build().add(Calendar.YEAR, 1);
  expect(builder.setTimeOfDay(9, 30, 0, 5).build().getTime()).toEqual(new Date('2025-04-30T09:30:00.005Z'));
});

test('the available locales are those of the formats', () => {
  expect(Calendar.getAvailableLocales().map(String)).toEqual(expect.arrayContaining(['', 'de_DE', 'ja_JP']));
});

// The answers are JDK 25's.
test.each([
  ['over a skipped hour', '2013-03-10T06:45Z', 1, '2013-03-10T07:45Z'],
  ['back over a skipped hour', '2013-03-10T07:45Z', -1, '2013-03-10T06:45Z'],
  ['to the later of a repeated hour', '2013-11-03T04:45Z', 1, '2013-11-03T06:45Z'],
])('the hour rolls %s', (_, from, amount, to) => {
  const calendar = Calendar.getInstance('America/New_York', 'en-US');
  calendar.setTime(new Date(from));
  calendar.roll(Calendar.HOUR_OF_DAY, amount);
  expect(calendar.getTime()).toEqual(new Date(to));
});

test('the last instant of Date is in daylight saving, as September is in every year', () => {
  const calendar = Calendar.getInstance('Europe/Berlin', 'en-US');
  calendar.setTimeInMillis(8.64e15);
  expect(calendar.get(Calendar.DST_OFFSET)).toBe(3_600_000);
});
