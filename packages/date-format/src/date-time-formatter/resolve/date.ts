import { floorMod, PROLEPTIC } from '../../arithmetic/days.js';
import { type ChronologyRules, isIsoBased, isJapanese } from '../model/chronology.js';
import {
  ALIGNED_DAY_IN_MONTH,
  ALIGNED_DAY_IN_YEAR,
  ALIGNED_WEEK_OF_MONTH,
  ALIGNED_WEEK_OF_YEAR,
  type Counting,
  type DateTimeField,
  DAY,
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  EPOCH_DAY,
  ERA,
  MONTH,
  PROLEPTIC_MONTH,
  YEAR,
  YEAR_OF_ERA,
} from '../model/fields.js';
import { checkRange, type Pool } from '../read/pool.js';
import { fromYearOfEra, resolveJapaneseYear, resolveYear } from './eras.js';
import { type Span, spanOf, takeMonth, takeYear, takeYearNumber, weekdayFrom } from './spans.js';

const SHORTEST_MONTH = 28;
const LONGEST_LUNAR_MONTH = 30;

/** The epoch day that ChronoField's own fields name, if they are enough for one. */
export function resolveDate(pool: Pool, { chronology }: Counting): number | undefined {
  if (pool.has(EPOCH_DAY)) return pool.take(EPOCH_DAY, false);
  if (pool.has(PROLEPTIC_MONTH)) {
    const months = pool.take(PROLEPTIC_MONTH);
    pool.put(MONTH, floorMod(months, 12) + 1);
    pool.put(YEAR, Math.floor(months / 12));
  }
  if (isJapanese(chronology))
    return pool.has(YEAR_OF_ERA) ? fromJapaneseEra(pool, chronology) : fromFields(pool, chronology);
  if (pool.has(YEAR_OF_ERA)) resolveYear(pool, chronology);
  else if (pool.has(ERA)) checkRange(ERA, pool.get(ERA)!);
  return fromFields(pool, chronology);
}

function fromFields(pool: Pool, chronology: ChronologyRules): number | undefined {
  if (!pool.has(YEAR)) return undefined;
  return (pool.has(MONTH) ? fromMonth(pool, chronology) : undefined) ?? fromYear(pool, chronology);
}

function fromJapaneseEra(pool: Pool, chronology: ChronologyRules): number | undefined {
  checkRange(YEAR_OF_ERA, pool.get(YEAR_OF_ERA)!);
  const statedYear = pool.get(YEAR);
  const era = resolveJapaneseYear(pool, chronology);
  if (era === undefined) return fromFields(pool, chronology);
  const isOfYear = pool.has(DAY_OF_YEAR) && !(pool.has(MONTH) && pool.has(DAY));
  const day = isOfYear ? fromYearOfEra(pool, chronology, era) : fromFields(pool, chronology);
  // Beside an era, Java holds a plain year to the date, even to one that overflowed.
  if (statedYear !== undefined) pool.set(YEAR, statedYear);
  return day;
}

function fromMonth(pool: Pool, chronology: ChronologyRules): number | undefined {
  if (pool.has(DAY)) {
    const year = takeYearNumber(pool, YEAR, chronology);
    const month = pool.take(MONTH) - 1;
    const day = pool.take(DAY);
    if (day <= SHORTEST_MONTH || pool.isLenient) return chronology.calendar.dayOf(year, month, day, PROLEPTIC);
    if (!isIsoBased(chronology)) checkRange(DAY, day, LONGEST_LUNAR_MONTH);
    const { start, length } = spanOf(chronology, year, month, 1);
    if (pool.isStrict) checkRange(DAY, day, length);
    // The smart style reads 31 April as the 30th.
    return start + Math.min(day, length) - 1;
  }
  const [week, day] = [ALIGNED_WEEK_OF_MONTH, ALIGNED_DAY_IN_MONTH];
  if (!hasAlignedDay(pool, week, day)) return undefined;
  return takeAlignedDay(pool, takeMonth(pool, chronology), week, day, DAY);
}

function fromYear(pool: Pool, chronology: ChronologyRules): number | undefined {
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
