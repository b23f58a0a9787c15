// Where the Gregorian change or a new Japanese era cuts a year, the JDK's set and roll stray from its get, so the oracle
// skips some calls there. Ours must agree with get, which the oracle does check.
import { Calendar } from '@x/date-format';
import { describe, expect, test } from 'vitest';

const { ERA, YEAR, MONTH, WEEK_OF_YEAR, WEEK_OF_MONTH, DAY_OF_MONTH, DAY_OF_YEAR, DAY_OF_WEEK } = Calendar;
const { DAY_OF_WEEK_IN_MONTH, HOUR_OF_DAY, ZONE_OFFSET } = Calendar;
const DAY = 86_400_000;
const JAPANESE = 'ja-JP-u-ca-japanese';

function calendarAt(locale, millis) {
  const calendar = Calendar.getInstance('UTC', locale);
  calendar.setTimeInMillis(millis);
  return calendar;
}

const read = (calendar, fields) => fields.map((field) => calendar.get(field));

describe.each([
  ['en-US', '1582-10-15'],
  ['de-DE', '1582-10-15'],
  [JAPANESE, '1912-07-30'],
  [JAPANESE, '1989-01-08'],
  [JAPANESE, '2019-05-01'],
])('in %s, around %s', (locale, cut) => {
  const days = Array.from({ length: 14 }, (_, index) => Date.parse(cut) + (index * 3 - 21) * DAY);

  test.each([
    [[MONTH, DAY_OF_MONTH]],
    [[DAY_OF_YEAR]],
    [[MONTH, WEEK_OF_MONTH, DAY_OF_WEEK]],
    [[MONTH, DAY_OF_WEEK_IN_MONTH, DAY_OF_WEEK]],
  ])('setting the fields %j of a day gives that day', (fields) => {
    const setFrom = (millis) => {
      const [source, target] = [calendarAt(locale, millis), calendarAt(locale, 0)];
      target.clear();
      for (const field of [ERA, YEAR, ...fields]) target.set(field, source.get(field));
      return target.getTimeInMillis();
    };
    expect(days.map(setFrom)).toEqual(days);
  });

  test.each([
    [DAY_OF_MONTH, [ERA, YEAR, MONTH]],
    [WEEK_OF_MONTH, [ERA, YEAR, MONTH]],
    [DAY_OF_YEAR, [ERA, YEAR]],
  ])('rolling the field %i keeps the larger ones', (field, larger) => {
    for (const millis of days) {
      for (const amount of [-2, 1]) {
        const calendar = calendarAt(locale, millis);
        calendar.roll(field, amount);
        expect(read(calendar, larger)).toEqual(read(calendarAt(locale, millis), larger));
      }
    }
  });

  test('a month on is the next month, and a week on is seven days', () => {
    for (const millis of days) {
      const [byMonth, byWeek] = [calendarAt(locale, millis), calendarAt(locale, millis)];
      const month = byMonth.get(MONTH);
      byMonth.add(MONTH, 1);
      byWeek.add(WEEK_OF_YEAR, 1);
      expect([byMonth.get(MONTH), byWeek.getTimeInMillis()]).toEqual([(month + 1) % 12, millis + 7 * DAY]);
    }
  });
});

test('the last Wednesday of February in Reiwa 16 is the 22nd', () => {
  const calendar = calendarAt(JAPANESE, Date.parse('2034-02-01'));
  calendar.set(DAY_OF_WEEK_IN_MONTH, -1);
  expect(calendar.getTime()).toEqual(new Date('2034-02-22'));
});

test('the Japanese calendar rolls hours as the Gregorian one does', () => {
  const rolled = ['en-US', JAPANESE].map((locale) => {
    const calendar = Calendar.getInstance('America/New_York', locale);
    calendar.setTime(new Date('2025-03-09T12:00Z'));
    calendar.roll(HOUR_OF_DAY, -7);
    return calendar.getTime();
  });
  expect(rolled).toEqual([new Date('2025-03-09T06:00Z'), new Date('2025-03-09T06:00Z')]);
});

test('after rolling the hour in an offset that was set by hand, the fields read as the instant', () => {
  const calendar = calendarAt('en-US', Date.parse('2025-01-01T12:00Z'));
  calendar.set(ZONE_OFFSET, 1_800_000);
  calendar.roll(HOUR_OF_DAY, 1);
  expect([calendar.getTime(), ...read(calendar, [HOUR_OF_DAY, Calendar.MINUTE])]).toEqual([
    new Date('2025-01-01T13:00Z'),
    13,
    0,
  ]);
});
