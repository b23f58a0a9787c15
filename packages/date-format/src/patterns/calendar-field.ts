import {
  AM_PM,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  ERA,
  HOUR,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  MONTH,
  SECOND,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  WEEK_YEAR,
  YEAR,
  ZONE_OFFSET,
} from '../arithmetic/fields/fields.js';

const CALENDAR_FIELDS: Readonly<Record<string, number>> = {
  G: ERA,
  y: YEAR,
  Y: WEEK_YEAR,
  M: MONTH,
  L: MONTH,
  w: WEEK_OF_YEAR,
  W: WEEK_OF_MONTH,
  D: DAY_OF_YEAR,
  d: DAY_OF_MONTH,
  F: DAY_OF_WEEK_IN_MONTH,
  E: DAY_OF_WEEK,
  u: DAY_OF_WEEK,
  a: AM_PM,
  H: HOUR_OF_DAY,
  k: HOUR_OF_DAY,
  K: HOUR,
  h: HOUR,
  m: MINUTE,
  s: SECOND,
  S: MILLISECOND,
  z: ZONE_OFFSET,
  Z: ZONE_OFFSET,
  X: ZONE_OFFSET,
};

/** The field of Calendar that a pattern letter sets. */
export function calendarFieldOf(letter: string): number {
  return CALENDAR_FIELDS[letter]!;
}
