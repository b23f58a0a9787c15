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

/** From 0 for Sunday. 1 January 1970 was a Thursday. */
function weekdayOf(epochDay: number): number {
  return floorMod(epochDay + 4, 7);
}

/** The first such weekday from `epochDay` on. `dayOfWeek` counts as Calendar does, from 1 for Sunday. */
export function weekdayOnOrAfter(epochDay: number, dayOfWeek: number): number {
  return epochDay + floorMod(dayOfWeek - 1 - weekdayOf(epochDay), 7);
}

// Both directions start their years in March, which puts the leap day last and gives each five months 153 days.

/** From 1 March of the year 0 to 1 January 1970. */
const DAYS_BEFORE_EPOCH = 719_468;
/** In the year 0, the Julian calendar was two days ahead of the Gregorian. */
const JULIAN_LEAD = 2;

/** Of the Julian calendar's leap days, the Gregorian drops three in four centuries. */
function leapDaysDropped(centuries: number): number {
  return centuries - Math.floor(centuries / 4);
}

function daysBeforeMonth(monthFromMarch: number): number {
  return Math.floor((monthFromMarch * 153 + 2) / 5);
}

/** The first day of a month, which may lie outside 0 to 11, in the Julian or the Gregorian calendar. */
export function monthStart(year: number, month: number, julian?: boolean): number {
  const yearsCarried = Math.floor((month - 2) / 12);
  const marchYear = year + yearsCarried;
  const days = Math.floor(marchYear * 365.25) + daysBeforeMonth(month - 2 - yearsCarried * 12);
  return days - (julian ? JULIAN_LEAD : leapDaysDropped(Math.floor(marchYear / 100))) - DAYS_BEFORE_EPOCH;
}

/** February decides which calendar the year of the change is in. */
export function isLeapYear(year: number, changeDay: number): boolean {
  const julian = monthStart(year, 2) <= changeDay;
  return monthStart(year, 2, julian) - monthStart(year, 1, julian) > 28;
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
  // Adding three quarters of a day puts the extra day of each four periods into the last of them.
  const gregorianDays = epochDay + DAYS_BEFORE_EPOCH;
  const centuries = Math.floor((gregorianDays + 0.75) / 36_524.25);
  // With the dropped leap days put back, every fourth year is long.
  const days = gregorianDays + (epochDay < changeDay ? JULIAN_LEAD : leapDaysDropped(centuries));
  const marchYear = Math.floor((days + 0.75) / 365.25);
  const daysSinceMarch = days - Math.floor(marchYear * 365.25);
  const monthFromMarch = Math.floor((daysSinceMarch * 5 + 2) / 153);
  const isNextYear = monthFromMarch >= 10;
  return {
    epochDay,
    year: isNextYear ? marchYear + 1 : marchYear,
    month: isNextYear ? monthFromMarch - 10 : monthFromMarch + 2,
    day: daysSinceMarch - daysBeforeMonth(monthFromMarch) + 1,
    weekday: weekdayOf(epochDay),
    millisOfDay,
  };
}
