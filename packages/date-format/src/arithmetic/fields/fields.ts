import { HOUR_MS, splitTime, type WallTime } from '../days.js';
import { daylightSaving } from '../zones/daylight.js';
import { utilOffset, type Zone } from '../zones/zone.js';
import { eraOf, yearOfEra } from './eras.js';
import type { CalendarRules } from './rules.js';
import { dayOfYear, weekdayInMonth, weekOfMonth, weekOfYear } from './weeks.js';

// The field numbers of java.util.Calendar.
export const ERA = 0;
export const YEAR = 1;
export const MONTH = 2;
export const WEEK_OF_YEAR = 3;
export const WEEK_OF_MONTH = 4;
export const DAY_OF_MONTH = 5;
export const DAY_OF_YEAR = 6;
export const DAY_OF_WEEK = 7;
export const DAY_OF_WEEK_IN_MONTH = 8;
export const AM_PM = 9;
export const HOUR = 10;
export const HOUR_OF_DAY = 11;
export const MINUTE = 12;
export const SECOND = 13;
export const MILLISECOND = 14;
export const ZONE_OFFSET = 15;
export const DST_OFFSET = 16;
/** Not a field of Calendar: what a pattern's `Y` reads. */
export const WEEK_YEAR = 17;

const NAMES =
  'ERA YEAR MONTH WEEK_OF_YEAR WEEK_OF_MONTH DAY_OF_MONTH DAY_OF_YEAR DAY_OF_WEEK DAY_OF_WEEK_IN_MONTH AM_PM HOUR ' +
  'HOUR_OF_DAY MINUTE SECOND MILLISECOND ZONE_OFFSET DST_OFFSET WEEK_YEAR';

export function fieldName(field: number): string {
  return NAMES.split(' ')[field]!;
}

/** What it takes to turn an instant into fields, and back. */
export interface Reckoning {
  readonly zone: Zone;
  readonly rules: CalendarRules;
}

export function wallTimeAt(millis: number, { zone, rules }: Reckoning): WallTime {
  return splitTime(millis + utilOffset(zone, millis), rules.changeDay);
}

/** The value of a field up to `MILLISECOND`. */
export function wallField(field: number, time: WallTime, rules: CalendarRules): number {
  if (field < AM_PM) return DATE_FIELDS[field]!(time, rules);
  return Math.floor(time.millisOfDay / TIME_UNITS[field - AM_PM]!) % TIME_COUNTS[field - AM_PM]!;
}

export function fieldAt(field: number, millis: number, reckoning: Reckoning): number {
  if (field < ZONE_OFFSET) return wallField(field, wallTimeAt(millis, reckoning), reckoning.rules);
  const saving = daylightSaving(reckoning.zone, millis);
  return field === DST_OFFSET ? saving : utilOffset(reckoning.zone, millis) - saving;
}

const DATE_FIELDS: readonly ((time: WallTime, rules: CalendarRules) => number)[] = [
  eraOf,
  yearOfEra,
  (time) => time.month,
  weekOfYear,
  weekOfMonth,
  (time) => time.day,
  dayOfYear,
  (time) => time.weekday + 1,
  weekdayInMonth,
];

/** From `AM_PM` to `MILLISECOND`: the milliseconds in one unit, and how many values there are. */
export const TIME_UNITS: readonly number[] = [43_200_000, HOUR_MS, HOUR_MS, 60_000, 1000, 1];
const TIME_COUNTS: readonly number[] = [2, 12, 24, 60, 60, 1000];
