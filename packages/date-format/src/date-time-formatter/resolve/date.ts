import { floorMod, monthStart, PROLEPTIC, splitDay } from '../../arithmetic/days.js';
import { astronomicalYear, JAPANESE_ERAS } from '../../arithmetic/fields/eras.js';
import type { WeekRules } from '../../arithmetic/fields/rules.js';
import { firstWeekStart } from '../../arithmetic/fields/weeks.js';
import { type Chronology, FIRST_JAPANESE_YEAR, isJapanese, JAPANESE_ERA_SHIFT } from '../model/chronology.js';
import {
  ALIGNED_DAY_IN_MONTH,
  ALIGNED_DAY_IN_YEAR,
  ALIGNED_WEEK_OF_MONTH,
  ALIGNED_WEEK_OF_YEAR,
  type Counting,
  type DateTimeField,
  DAY,
  DAY_OF_QUARTER,
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  EPOCH_DAY,
  EPOCH_JULIAN_DAY,
  ERA,
  ISO_WEEK,
  ISO_WEEK_YEAR,
  ISO_WEEKS,
  LOCAL_DAY_OF_WEEK,
  LOCAL_WEEK,
  LOCAL_WEEK_OF_MONTH,
  LOCAL_WEEK_YEAR,
  MODIFIED_JULIAN_DAY,
  MONTH,
  PROLEPTIC_MONTH,
  QUARTER,
  YEAR,
  YEAR_OF_ERA,
} from '../model/fields.js';
import { checkAgrees, checkRange, type Pool, Unresolvable } from '../read/pool.js';

const SHORTEST_MONTH = 28;

/** A month, a quarter or a year. */
interface Span {
  /** Its first epoch day. */
  readonly start: number;
  readonly length: number;
}

/** The epoch day that ChronoField's own fields name, if they are enough for one. */
export function resolveDate(pool: Pool, { chronology }: Counting): number | undefined {
  if (pool.has(EPOCH_DAY)) return pool.take(EPOCH_DAY, false);
  if (pool.has(PROLEPTIC_MONTH)) {
    const months = pool.take(PROLEPTIC_MONTH);
    pool.put(MONTH, floorMod(months, 12) + 1);
    pool.put(YEAR, Math.floor(months / 12));
  }
  if (pool.has(YEAR_OF_ERA)) {
    if (isJapanese(chronology)) resolveJapaneseYear(pool, chronology);
    else resolveYear(pool);
  } else if (pool.has(ERA) && !isJapanese(chronology)) {
    checkRange(ERA, pool.get(ERA)!);
  }
  if (!pool.has(YEAR)) return undefined;
  return (pool.has(MONTH) ? fromMonth(pool, chronology) : undefined) ?? fromYear(pool, chronology);
}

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

function resolveYear(pool: Pool): void {
  // The strict style assumes no era, so `yyyy-MM-dd` gives no date there; `uuuu-MM-dd` does.
  if (pool.isStrict && !pool.has(ERA) && !pool.has(YEAR)) {
    return checkRange(YEAR_OF_ERA, pool.get(YEAR_OF_ERA)!);
  }
  const isCommonEra = pool.has(ERA) ? pool.take(ERA, false) === 1 : (pool.get(YEAR) ?? 1) > 0;
  const yearOfEra = pool.take(YEAR_OF_ERA);
  pool.put(YEAR, isCommonEra ? yearOfEra : 1 - yearOfEra);
}

/** In the strict style the era stays, to be checked against the date. Elsewhere Heisei 31 may run on past April. */
function resolveJapaneseYear(pool: Pool, { rules }: Chronology): void {
  if (!pool.has(ERA) && (pool.isStrict || pool.has(YEAR))) return;
  const era = pool.has(ERA) ? pool.get(ERA)! + JAPANESE_ERA_SHIFT : JAPANESE_ERAS.length;
  if (era < 1 || era > JAPANESE_ERAS.length) throw new Unresolvable('INVALID_FIELD', 'Expected a Japanese era');
  if (!pool.isStrict) pool.take(ERA, true);
  const year = astronomicalYear(era, pool.take(YEAR_OF_ERA), rules);
  const nextEra = JAPANESE_ERAS[era];
  const lastYear = nextEra === undefined || pool.isLenient ? YEAR.max : splitDay(nextEra, PROLEPTIC).year;
  checkRange({ ...YEAR, min: FIRST_JAPANESE_YEAR }, year, lastYear);
  pool.put(YEAR, year);
}

function takeIsoYear(pool: Pool, field: DateTimeField, { yearsAhead }: Chronology): number {
  return pool.take(field, false) - yearsAhead;
}

/** `count` months of a year, from `month`, which counts from 0 and may overflow. */
function spanOf(year: number, month: number, count: number): Span {
  const start = monthStart(year, month);
  return { start, length: monthStart(year, month + count) - start };
}

function takeMonth(pool: Pool, chronology: Chronology): Span {
  return spanOf(takeIsoYear(pool, YEAR, chronology), pool.take(MONTH) - 1, 1);
}

function takeYear(pool: Pool, chronology: Chronology): Span {
  return spanOf(takeIsoYear(pool, YEAR, chronology), 0, 12);
}

function fromMonth(pool: Pool, chronology: Chronology): number | undefined {
  if (pool.has(DAY)) {
    const year = takeIsoYear(pool, YEAR, chronology);
    const month = pool.take(MONTH) - 1;
    const day = pool.take(DAY);
    if (day <= SHORTEST_MONTH || pool.isLenient) return monthStart(year, month) + day - 1;
    const { start, length } = spanOf(year, month, 1);
    if (pool.isStrict) checkRange(DAY, day, length);
    // The smart style reads 31 April as the 30th.
    return start + Math.min(day, length) - 1;
  }
  const [week, day] = [ALIGNED_WEEK_OF_MONTH, ALIGNED_DAY_IN_MONTH];
  if (!hasAlignedDay(pool, week, day)) return undefined;
  return takeAlignedDay(pool, takeMonth(pool, chronology), week, day, DAY);
}

function fromYear(pool: Pool, chronology: Chronology): number | undefined {
  if (pool.has(DAY_OF_YEAR)) {
    const { start, length } = takeYear(pool, chronology);
    const day = pool.take(DAY_OF_YEAR);
    if (!pool.isLenient) checkRange(DAY_OF_YEAR, day, length);
    return start + day - 1;
  }
  const [week, day] = [ALIGNED_WEEK_OF_YEAR, ALIGNED_DAY_IN_YEAR];
  if (!hasAlignedDay(pool, week, day)) return undefined;
  return takeAlignedDay(pool, takeYear(pool, chronology), week, day, DAY_OF_YEAR);
}

function hasAlignedDay(pool: Pool, week: DateTimeField, day: DateTimeField): boolean {
  return pool.has(week) && (pool.has(day) || pool.has(DAY_OF_WEEK));
}

/** A day of an aligned week, by its place in it or by its weekday. Only the strict style keeps it within the span. */
function takeAlignedDay(
  pool: Pool,
  { start, length }: Span,
  week: DateTimeField,
  day: DateTimeField,
  dayOfSpan: DateTimeField,
): number {
  const weekStart = start + (pool.take(week) - 1) * 7;
  const date = pool.has(day) ? weekStart + pool.take(day) - 1 : weekdayFrom(weekStart, pool.take(DAY_OF_WEEK));
  if (pool.isStrict) checkRange(dayOfSpan, date - start + 1, length);
  return date;
}

/** The first such weekday from `start` on. One past 7, as the lenient style allows, is a Monday of the week after. */
function weekdayFrom(start: number, weekday: number): number {
  const startWeekday = floorMod(start + 3, 7) + 1;
  return start + floorMod(weekday - startWeekday, 7) + Math.floor((weekday - 1) / 7) * 7;
}

function fromJulianDay(pool: Pool): number | undefined {
  if (!pool.has(MODIFIED_JULIAN_DAY)) return undefined;
  return pool.take(MODIFIED_JULIAN_DAY, false) - EPOCH_JULIAN_DAY;
}

function fromQuarter(pool: Pool, { chronology }: Counting): number | undefined {
  if (!pool.has(DAY_OF_QUARTER) || !pool.has(QUARTER) || !pool.has(YEAR)) return undefined;
  const { start, length } = spanOf(takeIsoYear(pool, YEAR, chronology), (pool.take(QUARTER) - 1) * 3, 3);
  const day = pool.take(DAY_OF_QUARTER);
  if (pool.isStrict) checkRange(DAY_OF_QUARTER, day, length);
  return start + day - 1;
}

function weeksOf(year: number, rules: WeekRules): { start: number; count: number } {
  const start = firstWeekStart(monthStart(year, 0), rules);
  return { start, count: (firstWeekStart(monthStart(year, 12), rules) - start) / 7 };
}

function fromIsoWeek(pool: Pool): number | undefined {
  if (!pool.has(ISO_WEEK_YEAR) || !pool.has(ISO_WEEK) || !pool.has(DAY_OF_WEEK)) return undefined;
  const { start, count } = weeksOf(pool.take(ISO_WEEK_YEAR, false), ISO_WEEKS);
  const week = pool.take(ISO_WEEK);
  if (pool.isStrict) checkRange(ISO_WEEK, week, count);
  return start + (week - 1) * 7 + pool.take(DAY_OF_WEEK) - 1;
}

function fromLocalWeek(pool: Pool, { chronology, weeks }: Counting): number | undefined {
  if (!pool.has(LOCAL_WEEK_YEAR) || !pool.has(LOCAL_WEEK) || !pool.has(DAY_OF_WEEK)) return undefined;
  // Java makes no week date while a plain year is still unused.
  if (pool.has(YEAR)) return undefined;
  const { start, count } = weeksOf(takeIsoYear(pool, LOCAL_WEEK_YEAR, chronology), weeks());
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
