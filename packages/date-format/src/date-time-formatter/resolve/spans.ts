// The years and months of a chronology, as spans of days.
import { floorMod, PROLEPTIC } from '../../arithmetic/days.js';
import type { ChronologyRules } from '../model/chronology.js';
import { type DateTimeField, EPOCH_DAY, MONTH, YEAR } from '../model/fields.js';
import { checkRange, type Pool } from '../read/pool.js';

/** A month, a quarter or a year. */
export interface Span {
  /** Its first epoch day. */
  readonly start: number;
  readonly length: number;
}

export function takeYearNumber(pool: Pool, field: DateTimeField, chronology: ChronologyRules): number {
  return checkYear(chronology, pool.take(field, false));
}

export function checkYear({ years }: ChronologyRules, year: number): number {
  if (years) checkRange({ ...YEAR, min: years[0] }, year, Math.min(years[1], YEAR.max));
  return year;
}

/** A lenient date, or an instant, may lie outside the years of the chronology. */
export function checkDay(chronology: ChronologyRules, epochDay: number): void {
  checkRange(EPOCH_DAY, epochDay);
  if (chronology.years) checkYear(chronology, chronology.calendar.dateOf(epochDay, PROLEPTIC).year);
}

/** `count` months of a year, from `month`, which counts from 0 and may overflow. */
export function spanOf({ calendar }: ChronologyRules, year: number, month: number, count: number): Span {
  const start = calendar.dayOf(year, month, 1, PROLEPTIC);
  return { start, length: calendar.dayOf(year, month + count, 1, PROLEPTIC) - start };
}

export function takeMonth(pool: Pool, chronology: ChronologyRules): Span {
  return spanOf(chronology, takeYearNumber(pool, YEAR, chronology), pool.take(MONTH) - 1, 1);
}

export function takeYear(pool: Pool, chronology: ChronologyRules): Span {
  return spanOf(chronology, takeYearNumber(pool, YEAR, chronology), 0, 12);
}

/** The first such weekday from `start` on. One past 7, as the lenient style allows, is a Monday of the week after. */
export function weekdayFrom(start: number, weekday: number): number {
  const startWeekday = floorMod(start + 3, 7) + 1;
  return start + floorMod(weekday - startWeekday, 7) + Math.floor((weekday - 1) / 7) * 7;
}
