import { floorMod } from '../calendar/days.js';
import type { DayPeriod } from '../data/dates.js';
import { checkRange, type Pool, Unresolvable } from './pool.js';
import { periodHolds } from './words.js';

/** The time that the fields name, if they are enough for one, and the whole days by which it overflows. */
export function resolveTime(pool: Pool, period: DayPeriod | undefined): [nanoOfDay: number, days: number] | undefined {
  resolveHour(pool);
  resolveCounts(pool);
  if (period) period = resolvePeriod(pool, period);
  if (!pool.strict && !pool.has('hour')) assumeTime(pool, period);
  if (!pool.has('hour')) return undefined;

  // Smaller units default to zero, but not across a hole, as in `HH ss`.
  const [hasMinute, hasSecond, hasNanos] = [pool.has('minute'), pool.has('second'), pool.has('nanoOfSecond')];
  if ((!hasMinute && (hasSecond || hasNanos)) || (!hasSecond && hasNanos)) return undefined;
  const [minute, second, nanos] = [pool.take('minute'), pool.take('second'), pool.take('nanoOfSecond')];
  const isEndOfDay = !pool.strict && pool.fields.get('hour') === 24 && !minute && !second && !nanos;
  const hour = pool.take('hour', pool.lenient || isEndOfDay);
  if (period && !pool.lenient && !periodHolds(period, hour * 60 + minute)) {
    throw new Unresolvable(
      'CONFLICTING_FIELDS',
      `Found ${period.long}, but hour ${hour} is in another part of the day`,
    );
  }
  const seconds = (hour * 60 + minute) * 60 + second + Math.floor(nanos / 1e9);
  return [floorMod(seconds, 86_400) * 1e9 + (nanos % 1e9), Math.floor(seconds / 86_400)];
}

function resolveHour(pool: Pool): void {
  for (const [clock, field, cycle] of [
    ['clockHour', 'hour', 24],
    ['clockHourOfAmPm', 'hourOfAmPm', 12],
  ] as const) {
    if (!pool.has(clock)) continue;
    // The smart style takes 0 on a clock that starts at 1.
    const value = pool.take(clock, pool.lenient || (!pool.strict && !pool.fields.get(clock)));
    pool.put(field, value === cycle ? 0 : value);
  }
  if (pool.has('amPm', 'hourOfAmPm')) pool.put('hour', pool.take('amPm') * 12 + pool.take('hourOfAmPm'));
}

/** Splits the counts since midnight. */
function resolveCounts(pool: Pool): void {
  for (const [field, perSecond] of [
    ['nanoOfDay', 1e9],
    ['milliOfDay', 1e3],
  ] as const) {
    if (!pool.has(field)) continue;
    const count = pool.take(field);
    const seconds = Math.floor(count / perSecond);
    pool.put('hour', Math.floor(seconds / 3600));
    pool.put('minute', Math.floor(seconds / 60) % 60);
    pool.put('second', seconds % 60);
    // Milliseconds replace the first three digits of the fraction.
    const finer = field === 'milliOfDay' ? (pool.fields.get('nanoOfSecond') ?? 0) % 1e6 : 0;
    pool.put('nanoOfSecond', (count % perSecond) * (1e9 / perSecond) + finer);
  }
}

/** A part of the day stands in for AM or PM. Gives the period back if it is still to be used or checked. */
function resolvePeriod(pool: Pool, period: DayPeriod): DayPeriod | undefined {
  if (!pool.has('hourOfAmPm')) return period;
  const hour = pool.take('hourOfAmPm');
  const minute = pool.fields.get('minute') ?? 0;
  if (!pool.lenient) checkRange('minute', minute);
  pool.put('hour', periodHolds(period, (floorMod(hour, 12) + 12) * 60 + minute) ? hour + 12 : hour);
  return undefined;
}

/** With no hour, the time is the middle of the part of the day, or of AM or PM. */
function assumeTime(pool: Pool, period: DayPeriod | undefined): void {
  if (pool.has('minute') || pool.has('second') || pool.has('nanoOfSecond')) return;
  if (!period && !pool.has('amPm')) return;
  const middle = period
    ? period.from + Math.floor(floorMod(period.before - period.from, 1440) / 2)
    : pool.take('amPm') * 720 + 360;
  pool.put('hour', Math.floor(middle / 60) % 24);
  pool.put('minute', middle % 60);
}
