import { utilOffset } from '../zone/zone.js';
import { DAY_MS, firstDayOf, floorMod, splitDay } from './days.js';
import {
  AM_PM,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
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
import { daysIntoWeek, yearStartOf } from './weeks.js';

/** Where `add` or `roll` leads: to an instant, or to fields that a calendar sets, in order, and resolves later. */
export type Move = number | readonly (readonly [field: number, value: number])[];

export function added(millis: number, field: number, amount: number, reckoning: Reckoning): Move {
  const { rules } = reckoning;
  const time = wallTimeAt(millis, reckoning);
  if (field === ERA) {
    return [[ERA, Math.max(0, Math.min(wallField(ERA, time, rules) + amount, actualMaximum(ERA, time, rules)))]];
  }
  if (field <= MONTH) {
    return toMonth(time.year, time.month + amount * (field === YEAR ? 12 : 1), time.day, reckoning);
  }
  if (field > AM_PM) return millis + amount * TIME_UNITS[field - AM_PM]!;

  const days = field === AM_PM ? 0.5 : field >= DAY_OF_MONTH && field <= DAY_OF_WEEK ? 1 : 7;
  const moved = millis + amount * days * DAY_MS;
  // The wall clock stays, unless making up for a new offset would leave the day.
  const shift = utilOffset(reckoning.zone, millis) - utilOffset(reckoning.zone, moved);
  const day = time.epochDay + Math.floor(time.millisOfDay / DAY_MS + amount * days);
  return wallTimeAt(moved + shift, reckoning).epochDay === day ? moved + shift : moved;
}

export function rolled(millis: number, field: number, amount: number, reckoning: Reckoning): Move {
  const { rules } = reckoning;
  const time = wallTimeAt(millis, reckoning);
  const { epochDay } = time;
  const value = wallField(field, time, rules);
  const [min, max] = [actualMinimum(field, time, rules), actualMaximum(field, time, rules)];
  const next = min + floorMod(value + amount - min, max - min + 1);
  /** Rolls by days or weeks among the days from `first` to `last`. */
  const among = (first: number, last: number, step: number): number => {
    const index = Math.floor((epochDay - first) / step);
    return epochDay + (floorMod(index + amount, index + 1 + Math.floor((last - epochDay) / step)) - index) * step;
  };
  const [monthStart, monthEnd] = [firstDayOf(time.year, time.month, rules.changeDay), monthEndOf(time, rules)];
  switch (field) {
    case MONTH:
      return toMonth(time.year, next, time.day, reckoning);
    case DAY_OF_MONTH:
      return toDay(among(monthStart, monthEnd, 1), reckoning);
    case DAY_OF_WEEK_IN_MONTH:
      return toDay(among(monthStart, monthEnd, 7), reckoning);
    case DAY_OF_YEAR:
      return toDay(among(yearStartOf(time, rules), yearEndOf(time, rules), 1), reckoning);
    case DAY_OF_WEEK: {
      const first = epochDay - daysIntoWeek(epochDay, rules);
      return toDay(among(first, first + 6, 1), reckoning);
    }
    case WEEK_OF_MONTH: {
      const first = monthStart - daysIntoWeek(monthStart, rules);
      const day = among(first, monthEnd + 6 - daysIntoWeek(monthEnd, rules), 7);
      return toDay(Math.max(monthStart, Math.min(day, monthEnd)), reckoning);
    }
    case WEEK_OF_YEAR:
      return toDay(among(yearStartOf(time, rules), yearEndOf(time, rules), 7), reckoning);
    case HOUR:
    case HOUR_OF_DAY:
      return millis + (next - value) * TIME_UNITS[field - AM_PM]!;
    default:
      return [[field, next]];
  }
}

/** The same day of another month, or that month's last day. */
function toMonth(year: number, month: number, day: number, reckoning: Reckoning): Move {
  const { changeDay } = reckoning.rules;
  return toDay(Math.min(dayOf(year, month, day, changeDay), firstDayOf(year, month + 1, changeDay) - 1), reckoning);
}

function toDay(day: number, { rules }: Reckoning): Move {
  const time = splitDay(day, rules.changeDay);
  return [ERA, YEAR, MONTH, DAY_OF_MONTH].map((field) => [field, wallField(field, time, rules)]);
}
