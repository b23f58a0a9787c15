// Calls that follow each other with no read between. The expected values are JDK 17's.
import { Calendar } from '@x/date-format';
import { expect, test } from 'vitest';

const { YEAR, WEEK_OF_MONTH, DAY_OF_MONTH, DAY_OF_YEAR, DAY_OF_WEEK, DAY_OF_WEEK_IN_MONTH, ZONE_OFFSET } = Calendar;

function at(instant: string) {
  const calendar = Calendar.getInstance('UTC', 'en-US');
  calendar.setTime(new Date(instant));
  return calendar;
}

test.each([
  ['a rolled weekday keeps its week of the year', '1997-03-27', [DAY_OF_WEEK, 3], [YEAR, 1999], '1999-03-21'],
  ['a weekday rolled at New Year is not kept', '2008-01-01', [DAY_OF_WEEK, -2], [WEEK_OF_MONTH, 3], '2007-12-11'],
  ['a rolled weekday of the month is kept', '2019-10-07', [DAY_OF_WEEK_IN_MONTH, -1], [YEAR, 2022], '2022-10-24'],
])('%s when another field is set', (_, start, roll, set, end) => {
  const calendar = at(start);
  calendar.roll(...roll);
  calendar.set(...set);
  expect(calendar.getTime()).toEqual(new Date(end));
});

test('getWeeksInWeekYear leaves the fields unresolved', () => {
  const calendar = at('2013-10-27');
  calendar.set(DAY_OF_YEAR, 147);
  expect(calendar.getWeeksInWeekYear()).toBe(52);
  calendar.set(DAY_OF_MONTH, 4);
  expect(calendar.getTime()).toEqual(new Date('2013-10-04'));
});

test('adding days keeps the wall time of an offset that was set', () => {
  const calendar = at('2007-03-25T11:05Z');
  calendar.set(ZONE_OFFSET, 3_600_000);
  calendar.add(DAY_OF_YEAR, 2);
  expect(calendar.getTime()).toEqual(new Date('2007-03-27T11:05Z'));
});

test('strictly, setWeekDate refuses a weekday that was set to another', () => {
  const calendar = at('2016-09-01');
  calendar.setLenient(false);
  calendar.roll(DAY_OF_WEEK, -2);
  expect(() => calendar.setWeekDate(2016, 11, 6)).toThrow(expect.objectContaining({ code: 'INVALID_FIELD' }));
});
