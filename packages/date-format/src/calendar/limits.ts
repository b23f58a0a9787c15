import { firstDayOf, splitDay, type WallTime } from './days.js';
import { eraOf, JAPANESE_ERAS, yearOfEra } from './eras.js';
import {
  DAY_OF_MONTH,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  ERA,
  MONTH,
  wallField,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR,
} from './fields.js';
import type { CalendarRules } from './rules.js';
import { firstWeekStart, weekOfMonth, weekSince, yearStartOf } from './weeks.js';

/** Minimum, greatest minimum, least maximum and maximum. */
export type Limits = readonly [number, number, number, number];

// By field. The years are those that Java's long milliseconds reach, which is further than a Date does.
const MINIMUM = [0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, -46_800_000, 0];
const LEAST_MAXIMUM = [1, 292_269_054, 11, 52, 4, 28, 365, 7, 4, 1, 11, 23, 59, 59, 999, 50_400_000, 1_200_000];
const MAXIMUM = [1, 292_278_994, 11, 53, 6, 31, 366, 7, 6, 1, 11, 23, 59, 59, 999, 50_400_000, 7_200_000];

export function limitsOf(field: number, rules: CalendarRules): Limits {
  const [min, least, max] = [MINIMUM[field]!, LEAST_MAXIMUM[field]!, MAXIMUM[field]!];
  if (rules.type === 'japanese') {
    const eras = JAPANESE_ERAS.length;
    if (field === ERA) return [0, 0, eras, eras];
    if (field === YEAR) return [-292_275_055, 1, 14, 292_276_976];
    return [min, min, field === MONTH || field === WEEK_OF_YEAR ? 0 : field === DAY_OF_YEAR ? 7 : least, max];
  }
  if (field < WEEK_OF_YEAR || field > DAY_OF_WEEK_IN_MONTH || Math.abs(rules.changeDay) > 1e8) {
    return [min, min, least, max];
  }
  // The change of calendar cuts a month and a year short.
  const around = [rules.changeDay - 1, rules.changeDay].map((day) => splitDay(day, rules.changeDay));
  return [
    min,
    Math.max(min, actualMinimum(field, around[1]!, rules)),
    Math.min(least, ...around.map((time) => actualMaximum(field, time, rules))),
    max,
  ];
}

/** The last day of the month of `time`. */
export function monthEndOf(time: WallTime, rules: CalendarRules): number {
  return firstDayOf(time.year, time.month + 1, rules.changeDay) - 1;
}

/** The last day of the year of `time`, which the end of a Japanese era brings forward. */
export function yearEndOf(time: WallTime, rules: CalendarRules): number {
  return Math.min(firstDayOf(time.year + 1, 0, rules.changeDay) - 1, eraEnd(time, rules));
}

function eraEnd(time: WallTime, rules: CalendarRules): number {
  return ((rules.type === 'japanese' && JAPANESE_ERAS[eraOf(time, rules)]) || Infinity) - 1;
}

export function actualMinimum(field: number, time: WallTime, rules: CalendarRules): number {
  const { changeDay } = rules;
  if (field === DAY_OF_MONTH) return splitDay(firstDayOf(time.year, time.month, changeDay), changeDay).day;
  if (rules.type === 'japanese') {
    if (field === MONTH) return splitDay(yearStartOf(time, rules), changeDay).month;
    if (field === YEAR) {
      if (!eraOf(time, rules)) return -292_275_055;
      // Year 1 may not have today's date.
      const start = splitDay(JAPANESE_ERAS[eraOf(time, rules) - 1]!, changeDay);
      return 1 + +(dateKey(time) < dateKey(start));
    }
  }
  return MINIMUM[field]!;
}

export function actualMaximum(field: number, time: WallTime, rules: CalendarRules): number {
  const at = (day: number): WallTime => splitDay(day, rules.changeDay);
  const monthEnd = monthEndOf(time, rules);
  const yearEnd = yearEndOf(time, rules);
  const lastWithWeekday = wallField(field, time, rules) + Math.floor((monthEnd - time.epochDay) / 7);
  switch (field) {
    case ERA:
      return limitsOf(ERA, rules)[3];
    case YEAR: {
      const end = eraEnd(time, rules);
      if (end < Infinity) return yearOfEra(at(end), rules) - +(dateKey(time) > dateKey(at(end)));
      // Long.MAX_VALUE falls on 17 August, and Long.MIN_VALUE on 2 December.
      if (time.year < 1) return LEAST_MAXIMUM[YEAR]! + +(dateKey(time) >= 1102);
      return limitsOf(YEAR, rules)[3] - +(dateKey(time) > 717);
    }
    case MONTH:
    case DAY_OF_YEAR:
      return wallField(field, at(yearEnd), rules);
    case WEEK_OF_YEAR:
      return weekSince(yearStartOf(time, rules), firstWeekStart(yearEnd + 1, rules) - 1, rules);
    case DAY_OF_MONTH:
      return at(monthEnd).day;
    case WEEK_OF_MONTH:
      // In the year of the Gregorian change, Java stops at the last week that has today's weekday.
      return time.year === at(rules.changeDay).year
        ? lastWithWeekday
        : weekOfMonth(at(Math.min(monthEnd, yearEnd)), rules);
    case DAY_OF_WEEK_IN_MONTH:
      return lastWithWeekday;
    default:
      return MAXIMUM[field]!;
  }
}

/** Orders dates within a year: 17 August is 717. */
function dateKey(time: WallTime): number {
  return time.month * 100 + time.day;
}
