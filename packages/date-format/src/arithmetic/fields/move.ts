import { DAY_MS, firstDayOf, floorMod, HOUR_MS, splitDay, splitTime, type WallTime } from '../days.js';
import { utilInstant } from '../zones/wall-time.js';
import { utilOffset } from '../zones/zone.js';
import { BUDDHIST_YEARS_AHEAD } from './eras.js';
import {
  AM_PM,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  ERA,
  HOUR,
  HOUR_OF_DAY,
  MONTH,
  type Reckoning,
  TIME_UNITS,
  wallField,
  wallTimeAt,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR,
} from './fields.js';
import { actualMaximum, actualMinimum, monthEndOf, yearEndOf } from './limits.js';
import { dayOf } from './resolve-day.js';
import type { CalendarRules } from './rules.js';
import { daysIntoWeek, firstWeekStart, monthStartOf, yearStartOf } from './weeks.js';

/**
 * Where `add` or `roll` leads: to an instant, or to fields that a calendar sets, in order, and resolves later. Which
 * fields those are follows Java, as it shows when more are set before the next read.
 */
export type Move = number | Settings;
export type Settings = readonly (readonly [field: number, value: number])[];

/** `offset` is the one that the fields read in at `millis`, which need not be the zone's if it was set by hand. */
export function added(millis: number, offset: number, field: number, amount: number, reckoning: Reckoning): Move {
  const { rules } = reckoning;
  const time = splitTime(millis + offset, rules.changeDay);
  if (field === ERA) {
    return [[ERA, Math.max(0, Math.min(wallField(ERA, time, rules) + amount, actualMaximum(ERA, time, rules)))]];
  }
  if (field <= MONTH) {
    const day = sameDayIn(time, time.month + amount * (field === YEAR ? 12 : 1), rules);
    // Java's Japanese calendar sets the whole date here, changed or not.
    return changes(time, day, field, rules, rules.type === 'japanese');
  }
  if (field > AM_PM) return millis + amount * TIME_UNITS[field - AM_PM]!;

  const days = daysIn(field);
  const moved = millis + amount * days * DAY_MS;
  // The wall clock stays, unless making up for a new offset would leave the day.
  const shift = offset - utilOffset(reckoning.zone, moved);
  const day = time.epochDay + Math.floor(time.millisOfDay / DAY_MS + amount * days);
  return wallTimeAt(moved + shift, reckoning).epochDay === day ? moved + shift : moved;
}

function daysIn(field: number): number {
  if (field === AM_PM) return 0.5;
  const countsWeeks = field === WEEK_OF_YEAR || field === WEEK_OF_MONTH || field === DAY_OF_WEEK_IN_MONTH;
  return countsWeeks ? 7 : 1;
}

export function rolled(millis: number, offset: number, field: number, amount: number, reckoning: Reckoning): Move {
  const { rules } = reckoning;
  const time = splitTime(millis + offset, rules.changeDay);
  const { epochDay } = time;
  const value = wallField(field, time, rules);
  // A Buddhist year rolls among those of its Gregorian era.
  const ahead = field === YEAR && rules.type === 'buddhist' ? BUDDHIST_YEARS_AHEAD : 0;
  const min = actualMinimum(field, time, rules) + ahead;
  const max = actualMaximum(field, time, rules);
  const next = min + floorMod(value + amount - min, max - min + 1);
  const yearStart = yearStartOf(time, rules);
  const yearEnd = yearEndOf(time, rules);
  const monthStart = monthStartOf(time, rules);
  const monthEnd = Math.min(monthEndOf(time, rules), yearEnd);
  /** Rolls by `step` days among the days from `first` to `last`. */
  const among = (first: number, last: number, step: number): number => {
    const index = Math.floor((epochDay - first) / step);
    const count = index + 1 + Math.floor((last - epochDay) / step);
    return epochDay + (floorMod(index + amount, count) - index) * step;
  };
  const toDay = (day: number): Move => changes(time, day, DAY_OF_MONTH, rules);
  switch (field) {
    case MONTH:
      return changes(time, sameDayIn(time, next, rules), field, rules);
    case DAY_OF_MONTH:
      return toDay(among(monthStart, monthEnd, 1));
    case DAY_OF_WEEK_IN_MONTH:
      return [[DAY_OF_WEEK, time.weekday + 1], ...changes(time, among(monthStart, monthEnd, 7), field, rules)];
    case DAY_OF_WEEK: {
      const first = epochDay - daysIntoWeek(epochDay, rules);
      const day = among(first, first + 6, 1);
      const week = wallField(WEEK_OF_YEAR, time, rules);
      // Near New Year, a week's number does not say which year it is in.
      return week > 1 && week < 52 ? [[WEEK_OF_YEAR, week], ...changes(time, day, field, rules)] : toDay(day);
    }
    case WEEK_OF_MONTH: {
      const day = among(firstWeekStart(monthStart, rules), monthEnd + 6 - daysIntoWeek(monthEnd, rules), 7);
      return toDay(Math.max(monthStart, Math.min(day, monthEnd)));
    }
    case WEEK_OF_YEAR: {
      const first = firstWeekStart(yearStart, rules);
      const last = firstWeekStart(yearEnd + 1, rules) - 1;
      const count = (last + 1 - first) / 7;
      // A day in a week of another year counts as lying between the last week and the first.
      // Java quirk: rolling on from last year's week 52 skips week 1.
      const firstStep = epochDay < first ? count + 1 - value : 0;
      const week = floorMod(amount > 0 ? firstStep + amount - 1 : amount, count);
      const day =
        epochDay < first || epochDay > last
          ? first + week * 7 + daysIntoWeek(epochDay, rules)
          : among(Math.max(yearStart, first), Math.min(yearEnd, last), 7);
      return changes(time, day < yearStart ? day + 7 : day, field, rules);
    }
    case HOUR:
    case HOUR_OF_DAY: {
      if (next === value) return millis;
      const at = (hour: number): number => utilInstant(reckoning.zone, millis + offset + (hour - value) * HOUR_MS);
      // A skipped hour moves on. Where that leads back to the start, the roll goes one hour further.
      const isBack = wallField(field, wallTimeAt(at(next), reckoning), rules) === value;
      return at(isBack ? floorMod(next + Math.sign(amount), max + 1) : next);
    }
    default:
      return [[field, next]];
  }
}

/** The same day of another month, or that month's last day. */
function sameDayIn(time: WallTime, month: number, rules: CalendarRules): number {
  const { day } = time;
  const year = time.year + Math.floor(month / 12);
  month = floorMod(month, 12);
  const last = firstDayOf(year, month + 1, rules.changeDay) - 1;
  return Math.min(dayOf(year, month, day, rules.changeDay), last);
}

/** Sets `field`, and whatever else of the date differs, as on `day`. */
function changes(from: WallTime, day: number, field: number, rules: CalendarRules, whole = false): Settings {
  const to = splitDay(day, rules.changeDay);
  const differs = (other: number): boolean => wallField(other, from, rules) !== wallField(other, to, rules);
  const date = [ERA, YEAR, MONTH, DAY_OF_MONTH].filter((each) => whole || differs(each));
  // A week or a weekday is enough, unless the year changes.
  const needsDate = field === DAY_OF_MONTH || field <= MONTH || date.includes(ERA) || date.includes(YEAR);
  const fields = needsDate ? [field, ...date] : [field];
  return fields.map((each) => [each, wallField(each, to, rules)]);
}
