import { firstDayOf, splitDay, type WallTime } from '../days.js';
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

/** The bounds of a field over all dates. */
export interface Limits {
  readonly minimum: number;
  readonly greatestMinimum: number;
  readonly leastMaximum: number;
  readonly maximum: number;
}

// By field. The years are those that Java's long milliseconds reach, which is further than a Date does.
const MINIMUM = [0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, -46_800_000, 0];
const LEAST_MAXIMUM = [1, 292_269_054, 11, 52, 4, 28, 365, 7, 4, 1, 11, 23, 59, 59, 999, 50_400_000, 1_200_000];
const MAXIMUM = [1, 292_278_994, 11, 53, 6, 31, 366, 7, 6, 1, 11, 23, 59, 59, 999, 50_400_000, 7_200_000];

/** The days of the year on which Java's long milliseconds start and end, as {@link dateKey} has them. */
const DECEMBER_2 = 1102;
const AUGUST_17 = 717;

/** Showa 1 had seven days, Showa 64 only January, and Taisho 14 years that reached their last day. */
const JAPANESE_LIMITS: Readonly<Record<number, Partial<Limits>>> = {
  [ERA]: { leastMaximum: JAPANESE_ERAS.length, maximum: JAPANESE_ERAS.length },
  [YEAR]: { minimum: -292_275_055, leastMaximum: 14, maximum: 292_276_976 },
  [MONTH]: { leastMaximum: 0 },
  [WEEK_OF_YEAR]: { leastMaximum: 0 },
  [DAY_OF_YEAR]: { leastMaximum: 7 },
};

export function limitsOf(field: number, rules: CalendarRules): Limits {
  const minimum = MINIMUM[field]!;
  const usual = { minimum, greatestMinimum: minimum, leastMaximum: LEAST_MAXIMUM[field]!, maximum: MAXIMUM[field]! };
  if (rules.type === 'japanese') return { ...usual, ...JAPANESE_LIMITS[field] };
  const countsDays = field >= WEEK_OF_YEAR && field <= DAY_OF_WEEK_IN_MONTH;
  if (!countsDays || !Number.isFinite(rules.changeDay)) return usual;
  // The change of calendar cuts a month and a year short.
  const before = splitDay(rules.changeDay - 1, rules.changeDay);
  const after = splitDay(rules.changeDay, rules.changeDay);
  return {
    ...usual,
    greatestMinimum: Math.max(minimum, actualMinimum(field, after, rules)),
    leastMaximum: Math.min(usual.leastMaximum, actualMaximum(field, before, rules), actualMaximum(field, after, rules)),
  };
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
  const nextEra = rules.type === 'japanese' ? JAPANESE_ERAS[eraOf(time, rules)] : undefined;
  return nextEra === undefined ? Infinity : nextEra - 1;
}

export function actualMinimum(field: number, time: WallTime, rules: CalendarRules): number {
  const { changeDay } = rules;
  if (field === DAY_OF_MONTH) return splitDay(firstDayOf(time.year, time.month, changeDay), changeDay).day;
  if (rules.type === 'japanese') {
    if (field === MONTH) return splitDay(yearStartOf(time, rules), changeDay).month;
    if (field === YEAR) {
      if (eraOf(time, rules) === 0) return limitsOf(YEAR, rules).minimum;
      // Year 1 may not have today's date.
      const start = splitDay(JAPANESE_ERAS[eraOf(time, rules) - 1]!, changeDay);
      return dateKey(time) < dateKey(start) ? 2 : 1;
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
      return limitsOf(ERA, rules).maximum;
    case YEAR:
      return lastYearWithDate(time, rules);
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

/** The last year of the era that has the month and day of `time`. */
function lastYearWithDate(time: WallTime, rules: CalendarRules): number {
  const end = eraEnd(time, rules);
  if (end < Infinity) {
    const last = splitDay(end, rules.changeDay);
    return yearOfEra(last, rules) - (dateKey(time) > dateKey(last) ? 1 : 0);
  }
  if (time.year < 1) return LEAST_MAXIMUM[YEAR]! + (dateKey(time) >= DECEMBER_2 ? 1 : 0);
  return limitsOf(YEAR, rules).maximum - (dateKey(time) > AUGUST_17 ? 1 : 0);
}

/** Orders dates within a year: 17 August is 717. */
function dateKey(time: WallTime): number {
  return time.month * 100 + time.day;
}
