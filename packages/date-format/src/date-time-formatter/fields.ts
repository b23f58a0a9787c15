import { PROLEPTIC, type WallTime } from '../calendar/days.js';
import type { CalendarRules } from '../calendar/rules.js';
import { dayOfYear, daysIntoWeek, weekOfMonth, weekOfYear, weekYear } from '../calendar/weeks.js';
import type { Field } from './model.js';
import type { View } from './value.js';

export const ISO_RULES: CalendarRules = { type: 'gregory', changeDay: PROLEPTIC, firstDay: 2, minimalDays: 4 };

/** The modified Julian day of 1970-01-01. */
export const EPOCH_JULIAN_DAY = 40_587;

/** `undefined` when the value lacks the field. `rules` has the locale's weeks. */
export type FieldReader = (view: View, rules: CalendarRules) => number | undefined;

export function fieldReader(field: Field): FieldReader {
  const ofYear =
    (read: (year: number) => number): FieldReader =>
    ({ year }) =>
      year === undefined ? year : read(year);
  const ofDate =
    (read: (date: WallTime, rules: CalendarRules) => number): FieldReader =>
    ({ date }, rules) =>
      date && read(date, rules);
  /** Counts units of `nanos` within a cycle. A clock shows the cycle's length in place of zero. */
  const ofTime =
    (nanos: number, cycle = Infinity, clock = false): FieldReader =>
    ({ nanoOfDay }) =>
      nanoOfDay === undefined ? nanoOfDay : Math.floor(nanoOfDay / nanos) % cycle || (clock ? cycle : 0);

  switch (field) {
    case 'year':
    case 'month':
    case 'day':
    case 'nanoOfSecond':
      return (view) => view[field];
    case 'era':
      return ofYear((year) => +(year > 0));
    case 'yearOfEra':
      return ofYear((year) => (year > 0 ? year : 1 - year));
    case 'quarter':
      return ({ month }) => month && Math.ceil(month / 3);
    case 'dayOfYear':
      return ofDate(dayOfYear);
    case 'dayOfWeek':
      return ofDate((date) => date.weekday || 7);
    case 'weekdayInMonth':
      return ofDate((date) => Math.ceil(date.day / 7));
    case 'modifiedJulianDay':
      return ofDate((date) => date.epochDay + EPOCH_JULIAN_DAY);
    case 'yearOfWeek':
      return ofDate((date) => weekYear(date, ISO_RULES));
    case 'weekOfYear':
      return ofDate((date) => weekOfYear(date, ISO_RULES));
    case 'localYearOfWeek':
      return ofDate(weekYear);
    case 'localWeekOfYear':
      return ofDate(weekOfYear);
    case 'localWeekOfMonth':
      return ofDate(weekOfMonth);
    case 'localDayOfWeek':
      return ofDate((date, rules) => daysIntoWeek(date.epochDay, rules) + 1);
    case 'amPm':
      return ofTime(43_200e9);
    case 'hour':
    case 'clockHour':
      return ofTime(3600e9, 24, field === 'clockHour');
    case 'hourOfAmPm':
    case 'clockHourOfAmPm':
      return ofTime(3600e9, 12, field === 'clockHourOfAmPm');
    case 'minute':
      return ofTime(60e9, 60);
    case 'second':
      return ofTime(1e9, 60);
    case 'milliOfDay':
      return ofTime(1e6);
    case 'nanoOfDay':
      return ofTime(1);
  }
}
