import { firstDayOf, floorMod, type WallTime } from './days.js';
import { eraStart } from './eras.js';
import type { CalendarRules, WeekRules } from './rules.js';

/** The first day of week 1 of the year or month that starts on `start`. It may lie before `start`. */
export function firstWeekStart(start: number, rules: WeekRules): number {
  const inWeek = start + rules.minimalDays - 1;
  return inWeek - floorMod(inWeek + 5 - rules.firstDay, 7);
}

/** The week of `day`, counted in the year or month that starts on `start`; 0 before week 1. */
export function weekSince(start: number, day: number, rules: WeekRules): number {
  return Math.floor((day - firstWeekStart(start, rules)) / 7) + 1;
}

/** A new Japanese era starts a new year, and a new month, on its first day. */
export function yearStartOf(time: WallTime, rules: CalendarRules): number {
  return Math.max(firstDayOf(time.year, 0, rules.changeDay), eraStart(time, rules));
}

export function monthStartOf(time: WallTime, rules: CalendarRules): number {
  return Math.max(firstDayOf(time.year, time.month, rules.changeDay), eraStart(time, rules));
}

export function dayOfYear(time: WallTime, rules: CalendarRules): number {
  return time.epochDay - yearStartOf(time, rules) + 1;
}

export function weekOfMonth(time: WallTime, rules: CalendarRules): number {
  return weekSince(monthStartOf(time, rules), time.epochDay, rules);
}

/** `Calendar.DAY_OF_WEEK_IN_MONTH`: 2 on the month's second Tuesday. */
export function weekdayInMonth(time: WallTime, rules: CalendarRules): number {
  return Math.floor((time.epochDay - monthStartOf(time, rules)) / 7) + 1;
}

/** The astronomical year that the week of `time` belongs to. */
export function weekYear(time: WallTime, rules: CalendarRules): number {
  let year = time.year + 1;
  while (weekSince(firstDayOf(year, 0, rules.changeDay), time.epochDay, rules) < 1) year--;
  return year;
}

export function weekOfYear(time: WallTime, rules: CalendarRules): number {
  return weekSince(firstDayOf(weekYear(time, rules), 0, rules.changeDay), time.epochDay, rules);
}
