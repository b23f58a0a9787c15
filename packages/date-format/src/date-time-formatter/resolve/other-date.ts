// Dates by weeks, quarters and Julian days.
import { floorMod } from '../../arithmetic/days.js';
import type { WeekRules } from '../../arithmetic/fields/rules.js';
import { firstWeekStart } from '../../arithmetic/fields/weeks.js';
import { type ChronologyRules, isIsoBased, ISO } from '../model/chronology.js';
import {
  type Counting,
  DAY_OF_QUARTER,
  DAY_OF_WEEK,
  EPOCH_JULIAN_DAY,
  ISO_WEEK,
  ISO_WEEK_YEAR,
  ISO_WEEKS,
  LOCAL_DAY_OF_WEEK,
  LOCAL_WEEK,
  LOCAL_WEEK_OF_MONTH,
  LOCAL_WEEK_YEAR,
  MODIFIED_JULIAN_DAY,
  MONTH,
  QUARTER,
  YEAR,
} from '../model/fields.js';
import { checkAgrees, checkRange, type Pool, Unresolvable } from '../read/pool.js';
import { resolveDate } from './date.js';
import { spanOf, takeMonth, takeYearNumber, weekdayFrom } from './spans.js';

/** The day that the other fields name, such as those of weeks. Every way to name it must give the same as `date`. */
export function resolveOtherDate(pool: Pool, counting: Counting, date: number | undefined): number | undefined {
  if (pool.has(LOCAL_DAY_OF_WEEK)) {
    // Calendar counts its weekdays from 1 for Sunday. In Java, the number replaces a name that disagrees with it.
    const daysAfterMonday = counting.weeks().firstDay - 2 + pool.take(LOCAL_DAY_OF_WEEK, false) - 1;
    pool.set(DAY_OF_WEEK, floorMod(daysAfterMonday, 7) + 1);
  }
  for (const resolve of [fromJulianDay, fromQuarter, fromIsoWeek, fromLocalWeek, fromWeekOfMonth, resolveDate]) {
    const other = resolve(pool, counting);
    if (other !== undefined) checkAgrees('epoch day', date, other);
    date ??= other;
  }
  return date;
}

function checkIsoBased(chronology: ChronologyRules, what: string): void {
  if (!isIsoBased(chronology))
    throw new Unresolvable('INVALID_FIELD', `The chronology ${chronology.id} has no ${what}`);
}

function fromJulianDay(pool: Pool): number | undefined {
  if (!pool.has(MODIFIED_JULIAN_DAY)) return undefined;
  return pool.take(MODIFIED_JULIAN_DAY, false) - EPOCH_JULIAN_DAY;
}

function fromQuarter(pool: Pool, { chronology }: Counting): number | undefined {
  if (!pool.has(DAY_OF_QUARTER) || !pool.has(QUARTER) || !pool.has(YEAR)) return undefined;
  checkIsoBased(chronology, 'quarters');
  const { start, length } = spanOf(chronology, takeYearNumber(pool, YEAR, chronology), (pool.take(QUARTER) - 1) * 3, 3);
  const day = pool.take(DAY_OF_QUARTER);
  if (pool.isStrict) checkRange(DAY_OF_QUARTER, day, length);
  return start + day - 1;
}

function weeksOf(chronology: ChronologyRules, year: number, rules: WeekRules): { start: number; count: number } {
  const span = spanOf(chronology, year, 0, 12);
  const start = firstWeekStart(span.start, rules);
  return { start, count: (firstWeekStart(span.start + span.length, rules) - start) / 7 };
}

function fromIsoWeek(pool: Pool, { chronology }: Counting): number | undefined {
  if (!pool.has(ISO_WEEK_YEAR) || !pool.has(ISO_WEEK) || !pool.has(DAY_OF_WEEK)) return undefined;
  checkIsoBased(chronology, 'ISO weeks');
  const { start, count } = weeksOf(ISO, pool.take(ISO_WEEK_YEAR, false), ISO_WEEKS);
  const week = pool.take(ISO_WEEK);
  if (pool.isStrict) checkRange(ISO_WEEK, week, count);
  return start + (week - 1) * 7 + pool.take(DAY_OF_WEEK) - 1;
}

function fromLocalWeek(pool: Pool, { chronology, weeks }: Counting): number | undefined {
  if (!pool.has(LOCAL_WEEK_YEAR) || !pool.has(LOCAL_WEEK) || !pool.has(DAY_OF_WEEK)) return undefined;
  // Java makes no week date while a plain year is still unused.
  if (pool.has(YEAR)) return undefined;
  const { start, count } = weeksOf(chronology, takeYearNumber(pool, LOCAL_WEEK_YEAR, chronology), weeks());
  const week = pool.take(LOCAL_WEEK);
  if (!pool.isLenient) checkRange(LOCAL_WEEK, week, count);
  return weekdayFrom(start + (week - 1) * 7, pool.take(DAY_OF_WEEK, false));
}

function fromWeekOfMonth(pool: Pool, { chronology, weeks }: Counting): number | undefined {
  if (![YEAR, MONTH, LOCAL_WEEK_OF_MONTH, DAY_OF_WEEK].every((field) => pool.has(field))) return undefined;
  const { start, length } = takeMonth(pool, chronology);
  const weekStart = firstWeekStart(start, weeks()) + (pool.take(LOCAL_WEEK_OF_MONTH) - 1) * 7;
  const date = weekdayFrom(weekStart, pool.take(DAY_OF_WEEK, false));
  if (pool.isStrict && (date < start || date >= start + length)) {
    throw new Unresolvable('CONFLICTING_FIELDS', 'Found a week and a weekday that lie outside the month');
  }
  return date;
}
