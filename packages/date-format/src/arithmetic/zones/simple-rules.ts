import { checkInteger, checkValue } from '@x/base';
import { DAY_MS, firstDayOf, GREGORIAN_CHANGE, splitTime, weekdayOnOrAfter } from '../days.js';

export const WALL_TIME = 0;
export const STANDARD_TIME = 1;
export const UTC_TIME = 2;

/** When in each year the clocks change, in the terms of `SimpleTimeZone`. A `day` of 0 is no rule. */
export interface ChangeRule {
  readonly month: number;
  readonly day: number;
  readonly dayOfWeek: number;
  /** Milliseconds into the day, on the clock that `timeMode` names. */
  readonly time: number;
  readonly timeMode: number;
}

/** All that decides the offsets of a `SimpleTimeZone`. */
export interface Schedule {
  readonly rawOffset: number;
  readonly saving: number;
  readonly startYear: number;
  readonly start: ChangeRule;
  readonly end: ChangeRule;
}

export const NO_RULE: ChangeRule = { month: 0, day: 0, dayOfWeek: 0, time: 0, timeMode: WALL_TIME };

/** The days that every year has. */
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** `side` starts the names of the parameters. As in Java, nothing else matters when the day is 0. */
export function checkRule(side: 'start' | 'end', rule: Readonly<Record<keyof ChangeRule, unknown>>): ChangeRule {
  const { month, day, dayOfWeek, time, timeMode } = rule;
  checkInteger(`${side}Month`, month);
  checkInteger(`${side}Day`, day);
  checkInteger(`${side}DayOfWeek`, dayOfWeek);
  checkInteger(`${side}Time`, time);
  checkInteger(`${side}TimeMode`, timeMode, WALL_TIME, UTC_TIME);
  if (day === 0) return { ...NO_RULE, timeMode };
  checkInteger(`${side}Month`, month, 0, 11);
  checkInteger(`${side}DayOfWeek`, dayOfWeek, -7, 7);
  checkInteger(`${side}Time`, time, 0, DAY_MS);
  const lastDay = dayOfWeek > 0 ? 5 : MONTH_LENGTHS[month]!;
  checkInteger(`${side}Day`, day, -lastDay, lastDay);
  checkValue(day > 0 || dayOfWeek !== 0, `${side}Day`, 'positive when there is no day of the week', day);
  return { month, day, dayOfWeek, time, timeMode };
}

export function hasDaylight({ start, end }: Schedule): boolean {
  return start.day !== 0 && end.day !== 0;
}

export function scheduledOffset(schedule: Schedule, millis: number): number {
  const { rawOffset, saving, startYear } = schedule;
  const { year } = splitTime(millis + rawOffset, GREGORIAN_CHANGE);
  // There is no daylight saving before Christ.
  if (!hasDaylight(schedule) || year < Math.max(1, startYear)) return rawOffset;
  const start = instantOf(schedule.start, year, rawOffset, 0);
  const end = instantOf(schedule.end, year, rawOffset, saving);
  // South of the equator it ends before it starts.
  const isDaylight = start <= end ? millis >= start && millis < end : millis >= start || millis < end;
  return isDaylight ? rawOffset + saving : rawOffset;
}

/** `saving` is what is in force just before the change. */
function instantOf(rule: ChangeRule, year: number, rawOffset: number, saving: number): number {
  const clock = dayOf(rule, year) * DAY_MS + rule.time;
  if (rule.timeMode === UTC_TIME) return clock;
  return rule.timeMode === STANDARD_TIME ? clock - rawOffset : clock - rawOffset - saving;
}

function dayOf({ month, day, dayOfWeek }: ChangeRule, year: number): number {
  const first = firstDayOf(year, month, GREGORIAN_CHANGE);
  if (dayOfWeek === 0) return first + day - 1;
  // On or after that day of the month; if it is negative, on or before it.
  if (dayOfWeek < 0) return weekdayOnOrAfter(day > 0 ? first + day - 1 : first - day - 7, -dayOfWeek);
  // The first, second… such weekday; if it is negative, the last, the one before…
  return weekdayOnOrAfter(
    day > 0 ? first + (day - 1) * 7 : firstDayOf(year, month + 1, GREGORIAN_CHANGE) + day * 7,
    dayOfWeek,
  );
}
