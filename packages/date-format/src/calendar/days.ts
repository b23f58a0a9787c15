// Days are counted from 1970-01-01. Years are astronomical (1 BC is 0), and months run from 0 to 11.

export const HOUR_MS = 3_600_000;
export const DAY_MS = 86_400_000;

/** 15 October 1582: the first Gregorian day in java.util, unless a calendar moves it. */
export const GREGORIAN_CHANGE = -141_427;
/** As a `changeDay`: Gregorian for all time, as in java.time. */
export const PROLEPTIC: number = -Infinity;

/** A time on the wall clock, split up. */
export interface WallTime {
  readonly epochDay: number;
  /** Astronomical: 1 BC is 0. */
  readonly year: number;
  /** From 0 for January. */
  readonly month: number;
  readonly day: number;
  /** From 0 for Sunday. */
  readonly weekday: number;
  readonly millisOfDay: number;
}

export function floorMod(dividend: number, divisor: number): number {
  return dividend - Math.floor(dividend / divisor) * divisor;
}

// Both directions start their years in March, which puts the leap day last and gives each five months 153 days.

/** The first day of a month, which may lie outside 0 to 11, in the Julian or the Gregorian calendar. */
export function monthStart(year: number, month: number, julian?: boolean): number {
  year += Math.floor((month - 2) / 12);
  const leapDaysDropped = julian ? 2 : Math.floor(year / 100) - Math.floor(year / 400);
  return Math.floor(year * 365.25) - leapDaysDropped + Math.floor(floorMod(month - 2, 12) * 30.6 + 0.5) - 719_468;
}

/** The first day of a month that exists when the calendar turns Gregorian on `changeDay`. */
export function firstDayOf(year: number, month: number, changeDay: number): number {
  const julian = monthStart(year, month, true);
  return julian < changeDay ? julian : Math.max(monthStart(year, month), changeDay);
}

/** Splits epoch milliseconds plus a zone's offset. Days before `changeDay` are Julian. */
export function splitTime(wallMillis: number, changeDay: number): WallTime {
  const epochDay = Math.floor(wallMillis / DAY_MS);
  return splitDay(epochDay, changeDay, wallMillis - epochDay * DAY_MS);
}

export function splitDay(epochDay: number, changeDay: number, millisOfDay = 0): WallTime {
  let days = epochDay + 719_468;
  const centuries = Math.floor((days + 0.75) / 36_524.25);
  // With the dropped leap days put back, every fourth year is long.
  days += epochDay < changeDay ? 2 : centuries - Math.floor(centuries / 4);
  const year = Math.floor((days + 0.75) / 365.25);
  days -= Math.floor(year * 365.25);
  const month = ((days * 5 + 2) / 153) | 0;
  return {
    epochDay,
    year: month > 9 ? year + 1 : year,
    month: (month + 2) % 12,
    day: days - (((month * 153 + 2) / 5) | 0) + 1,
    weekday: floorMod(epochDay + 4, 7),
    millisOfDay,
  };
}
