import { firstDayOf, splitDay, type WallTime, weekdayOnOrAfter } from '../days.js';
import { eraStart, yearOfEra } from './eras.js';
import type { CalendarRules, WeekRules } from './rules.js';

/** From 0 on the first day of the week to 6 on the last. */
export function daysIntoWeek(day: number, rules: WeekRules): number {
  return day - weekdayOnOrAfter(day - 6, rules.firstDay);
}

/** The first day of week 1 of the year or month that starts on `start`. It may lie before `start`. */
export function firstWeekStart(start: number, rules: WeekRules): number {
  const inWeek = start + rules.minimalDays - 1;
  return inWeek - daysIntoWeek(inWeek, rules);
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
  return Math.floor((time.epochDay - firstDayOf(time.year, time.month, rules.changeDay)) / 7) + 1;
}

/** A week belongs to the year that holds its last `minimalDays` days. This is the first of those. */
export function decidingDayOf(day: number, rules: WeekRules): number {
  return day - daysIntoWeek(day, rules) + 7 - rules.minimalDays;
}

function decidingDay(time: WallTime, rules: CalendarRules): WallTime {
  return splitDay(decidingDayOf(time.epochDay, rules), rules.changeDay);
}

/** The astronomical year that the week of `time` belongs to. */
export function weekYear(time: WallTime, rules: CalendarRules): number {
  return decidingDay(time, rules).year;
}

/** `Calendar.getWeekYear`, which is 0 or less before Christ. The Japanese calendar has none, and gives its year. */
export function calendarWeekYear(time: WallTime, rules: CalendarRules): number {
  const year = yearOfEra(time, rules);
  if (rules.type === 'japanese') return year;
  const signedYear = time.year > 0 ? year : 1 - year;
  return signedYear + weekYear(time, rules) - time.year;
}

export function weekOfYear(time: WallTime, rules: CalendarRules): number {
  return Math.ceil(dayOfYear(decidingDay(time, rules), rules) / 7);
}

export function weeksInWeekYear(time: WallTime, rules: CalendarRules): number {
  const start = (year: number): number => firstWeekStart(firstDayOf(year, 0, rules.changeDay), rules);
  const year = weekYear(time, rules);
  return (start(year + 1) - start(year)) / 7;
}
