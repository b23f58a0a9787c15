import { floorMod, monthStart, PROLEPTIC, splitDay } from '../calendar/days.js';
import type { WeekRules } from '../calendar/rules.js';
import { firstWeekStart } from '../calendar/weeks.js';
import { EPOCH_JULIAN_DAY, ISO_RULES } from './fields.js';
import { checkAgrees, checkRange, type Pool } from './pool.js';

/** The epoch day that the fields name, if they are enough for one. Every way to name it must give the same day. */
export function resolveDate(pool: Pool, weeks: () => WeekRules): number | undefined {
  resolveYear(pool);
  let date = fromYear(pool);
  if (pool.has('localDayOfWeek')) {
    // In Java, the number replaces a name that disagrees with it.
    pool.fields.set('dayOfWeek', floorMod(pool.take('localDayOfWeek', false) + weeks().firstDay - 3, 7) + 1);
  }
  for (const other of [
    fromJulianDay(pool),
    fromIsoWeek(pool),
    fromLocalWeek(pool, weeks),
    fromWeekOfMonth(pool, weeks),
    fromYear(pool),
  ]) {
    if (other !== undefined) checkAgrees('epoch day', date, other);
    date ??= other;
  }
  return date;
}

function resolveYear(pool: Pool): void {
  if (!pool.has('yearOfEra')) return;
  // The strict style assumes no era, so `yyyy-MM-dd` gives no date there; `uuuu-MM-dd` does.
  if (pool.strict && !pool.has('era') && !pool.has('year'))
    return checkRange('yearOfEra', pool.fields.get('yearOfEra')!);
  const isCommonEra = pool.has('era') ? pool.take('era') : (pool.fields.get('year') ?? 1) > 0;
  const yearOfEra = pool.take('yearOfEra');
  pool.put('year', isCommonEra ? yearOfEra : 1 - yearOfEra);
}

function fromYear(pool: Pool): number | undefined {
  if (pool.has('year', 'month', 'day')) {
    const [start, length] = takeMonth(pool);
    const day = pool.take('day');
    if (pool.strict) checkRange('day', day, [1, length]);
    // The smart style reads 31 April as the 30th.
    return start + (pool.lenient ? day : Math.min(day, length)) - 1;
  }
  if (pool.has('year', 'month', 'weekdayInMonth', 'dayOfWeek')) {
    const [start, length] = takeMonth(pool);
    const weekday = pool.take('dayOfWeek');
    const day = (pool.take('weekdayInMonth') - 1) * 7 + floorMod(weekday - 4 - start, 7) + 1;
    if (pool.strict) checkRange('day', day, [1, length]);
    return start + day - 1;
  }
  if (!pool.has('year', 'dayOfYear')) return undefined;
  const year = pool.take('year', false);
  const day = pool.take('dayOfYear');
  if (!pool.lenient) checkRange('dayOfYear', day, [1, monthStart(year, 12) - monthStart(year, 0)]);
  return monthStart(year, 0) + day - 1;
}

function takeMonth(pool: Pool): [start: number, length: number] {
  const [year, month] = [pool.take('year', false), pool.take('month')];
  return [monthStart(year, month - 1), monthStart(year, month) - monthStart(year, month - 1)];
}

function fromJulianDay(pool: Pool): number | undefined {
  return pool.has('modifiedJulianDay') ? pool.take('modifiedJulianDay', false) - EPOCH_JULIAN_DAY : undefined;
}

function weeksOf(year: number, rules: WeekRules): [start: number, count: number] {
  const start = firstWeekStart(monthStart(year, 0), rules);
  return [start, (firstWeekStart(monthStart(year, 12), rules) - start) / 7];
}

function fromIsoWeek(pool: Pool): number | undefined {
  if (!pool.has('yearOfWeek', 'weekOfYear', 'dayOfWeek')) return undefined;
  const [start, count] = weeksOf(pool.take('yearOfWeek', false), ISO_RULES);
  const week = pool.take('weekOfYear');
  if (pool.strict) checkRange('weekOfYear', week, [1, count]);
  return start + (week - 1) * 7 + pool.take('dayOfWeek') - 1;
}

function takeDaysIntoWeek(pool: Pool, rules: WeekRules): number {
  return floorMod(pool.take('dayOfWeek', false) + 1 - rules.firstDay, 7);
}

function fromLocalWeek(pool: Pool, weeks: () => WeekRules): number | undefined {
  // Java makes no week date while a plain year is still unused.
  if (pool.has('year') || !pool.has('localYearOfWeek', 'localWeekOfYear', 'dayOfWeek')) return undefined;
  const [start, count] = weeksOf(pool.take('localYearOfWeek', false), weeks());
  const week = pool.take('localWeekOfYear');
  if (!pool.lenient) checkRange('localWeekOfYear', week, [1, count]);
  return start + (week - 1) * 7 + takeDaysIntoWeek(pool, weeks());
}

function fromWeekOfMonth(pool: Pool, weeks: () => WeekRules): number | undefined {
  if (!pool.has('year', 'month', 'localWeekOfMonth', 'dayOfWeek')) return undefined;
  const [start] = takeMonth(pool);
  const day =
    firstWeekStart(start, weeks()) + (pool.take('localWeekOfMonth') - 1) * 7 + takeDaysIntoWeek(pool, weeks());
  if (pool.strict) checkAgrees('month', splitDay(start, PROLEPTIC).month + 1, splitDay(day, PROLEPTIC).month + 1);
  return day;
}
