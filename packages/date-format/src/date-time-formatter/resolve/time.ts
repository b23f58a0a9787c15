import { floorMod } from '../../arithmetic/days.js';
import type { DayPeriod } from '../../locale-data/dates/dates.js';
import {
  AM_PM,
  CLOCK_HOUR,
  CLOCK_HOUR_OF_AM_PM,
  type DateTimeField,
  HOUR,
  HOUR_OF_AM_PM,
  MICRO_OF_DAY,
  MICRO_OF_SECOND,
  MILLI_OF_DAY,
  MILLI_OF_SECOND,
  MINUTE,
  MINUTE_OF_DAY,
  NANO_OF_DAY,
  NANO_OF_SECOND,
  SECOND,
  SECOND_OF_DAY,
} from '../model/fields.js';
import { periodHolds } from '../model/words.js';
import { checkRange, type Pool, Unresolvable } from '../read/pool.js';

const DAY_SECONDS = 86_400;
const DAY_MINUTES = 1440;

export interface ResolvedTime {
  readonly nanoOfDay: number;
  /** The whole days by which it overflows. */
  readonly excessDays: number;
}

/** The time that the fields name, if they are enough for one. */
export function resolveTime(pool: Pool, period: DayPeriod | undefined): ResolvedTime | undefined {
  if (pool.has(CLOCK_HOUR)) resolveClock(pool, CLOCK_HOUR, HOUR);
  if (pool.has(CLOCK_HOUR_OF_AM_PM)) resolveClock(pool, CLOCK_HOUR_OF_AM_PM, HOUR_OF_AM_PM);
  if (pool.has(AM_PM) && pool.has(HOUR_OF_AM_PM)) pool.put(HOUR, pool.take(AM_PM) * 12 + pool.take(HOUR_OF_AM_PM));
  splitCounts(pool);
  if (pool.has(MILLI_OF_SECOND) || pool.has(MICRO_OF_SECOND)) mergeFractions(pool);

  if (period && pool.has(HOUR_OF_AM_PM)) {
    resolvePeriod(pool, period);
    return takeTime(pool, undefined);
  }
  if (!pool.isStrict && !pool.has(HOUR)) assumeTime(pool, period);
  return takeTime(pool, period);
}

/** `period` is one that the time must lie in. */
function takeTime(pool: Pool, period: DayPeriod | undefined): ResolvedTime | undefined {
  // Smaller units default to zero, but not across a hole, as in `HH ss`.
  const hasHole = (pool.has(NANO_OF_SECOND) && !pool.has(SECOND)) || (pool.has(SECOND) && !pool.has(MINUTE));
  if (!pool.has(HOUR) || hasHole) return undefined;
  const minute = pool.take(MINUTE);
  const second = pool.take(SECOND);
  const nanos = pool.take(NANO_OF_SECOND);
  const isEndOfDay = !pool.isStrict && pool.get(HOUR) === 24 && minute === 0 && second === 0 && nanos === 0;
  const hour = pool.take(HOUR, pool.isLenient || isEndOfDay);
  if (period && !pool.isLenient && !periodHolds(period, hour * 60 + minute)) {
    throw new Unresolvable(
      'CONFLICTING_FIELDS',
      `Found ${period.long}, but hour ${hour} is in another part of the day`,
    );
  }
  const carried = Math.floor(nanos / 1e9);
  const seconds = (hour * 60 + minute) * 60 + second + carried;
  const excessDays = Math.floor(seconds / DAY_SECONDS);
  return { nanoOfDay: (seconds - excessDays * DAY_SECONDS - carried) * 1e9 + nanos, excessDays };
}

function resolveClock(pool: Pool, clock: DateTimeField, hours: DateTimeField): void {
  // The smart style takes 0 on a clock that starts at 1.
  const value = pool.take(clock, pool.isLenient || (!pool.isStrict && pool.get(clock) === 0));
  pool.put(hours, value === clock.max ? 0 : value);
}

/** Splits the counts since midnight, each into the next coarser one and what that leaves. */
function splitCounts(pool: Pool): void {
  if (pool.has(NANO_OF_DAY)) split(pool, NANO_OF_DAY, SECOND_OF_DAY, NANO_OF_SECOND);
  if (pool.has(MICRO_OF_DAY)) split(pool, MICRO_OF_DAY, SECOND_OF_DAY, MICRO_OF_SECOND);
  if (pool.has(MILLI_OF_DAY)) split(pool, MILLI_OF_DAY, SECOND_OF_DAY, MILLI_OF_SECOND);
  if (pool.has(SECOND_OF_DAY)) split(pool, SECOND_OF_DAY, MINUTE_OF_DAY, SECOND);
  if (pool.has(MINUTE_OF_DAY)) split(pool, MINUTE_OF_DAY, HOUR, MINUTE);
}

function split(pool: Pool, count: DateTimeField, coarse: DateTimeField, fine: DateTimeField): void {
  const value = pool.take(count);
  const cycle = fine.max + 1;
  const rest = value - Math.trunc(value / cycle) * cycle;
  pool.put(coarse, (value - rest) / cycle);
  pool.put(fine, rest);
}

/** Makes nanoseconds of milliseconds and microseconds. Each gives the first digits of the finer ones. */
function mergeFractions(pool: Pool): void {
  if (pool.has(MILLI_OF_SECOND)) {
    const finer = pool.get(MICRO_OF_SECOND) ?? Math.floor((pool.get(NANO_OF_SECOND) ?? 0) / 1000);
    pool.put(MICRO_OF_SECOND, pool.take(MILLI_OF_SECOND) * 1000 + (finer % 1000));
  }
  pool.put(NANO_OF_SECOND, pool.take(MICRO_OF_SECOND) * 1000 + ((pool.get(NANO_OF_SECOND) ?? 0) % 1000));
}

/** A part of the day stands in for AM or PM. */
function resolvePeriod(pool: Pool, period: DayPeriod): void {
  const hour = pool.take(HOUR_OF_AM_PM);
  const minute = pool.get(MINUTE) ?? 0;
  if (!pool.isLenient) checkRange(MINUTE, minute);
  const isAfternoon = periodHolds(period, (floorMod(hour, 12) + 12) * 60 + minute);
  pool.put(HOUR, isAfternoon ? hour + 12 : hour);
}

/** With no hour, the time is the middle of the part of the day, or of AM or PM. */
function assumeTime(pool: Pool, period: DayPeriod | undefined): void {
  if (pool.has(MINUTE) || pool.has(SECOND) || pool.has(NANO_OF_SECOND)) return;
  if (period) {
    const middle = period.from + Math.floor(floorMod(period.before - period.from, DAY_MINUTES) / 2);
    pool.put(HOUR, Math.floor(middle / 60) % 24);
    pool.put(MINUTE, middle % 60);
  } else if (pool.has(AM_PM)) {
    pool.put(HOUR, pool.take(AM_PM) * 12 + 6);
  }
}
