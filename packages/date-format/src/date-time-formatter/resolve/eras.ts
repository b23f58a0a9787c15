// From an era and the year in it to the plain year.
import { yearFromEra } from '../../arithmetic/calendars/system.js';
import { PROLEPTIC } from '../../arithmetic/days.js';
import { type ChronologyRules, JAPANESE_ERA_SHIFT } from '../model/chronology.js';
import { DAY_OF_YEAR, ERA, YEAR, YEAR_OF_ERA } from '../model/fields.js';
import { checkRange, type Pool, Unresolvable } from '../read/pool.js';
import { checkYear, takeYear } from './spans.js';

export function resolveYear(pool: Pool, chronology: ChronologyRules): void {
  // The strict style assumes no era, so `yyyy-MM-dd` gives no date there; `uuuu-MM-dd` does.
  if (pool.isStrict && !pool.has(ERA) && !pool.has(YEAR)) {
    checkYear(chronology, pool.get(YEAR_OF_ERA)!);
    return checkRange(YEAR_OF_ERA, pool.get(YEAR_OF_ERA)!);
  }
  const isCommonEra = pool.has(ERA) ? pool.take(ERA, false) === 1 : (pool.get(YEAR) ?? 1) > 0;
  const yearOfEra = pool.take(YEAR_OF_ERA);
  pool.put(YEAR, isCommonEra ? yearOfEra : 1 - yearOfEra);
}

/** Gives the era's index. In the strict style the era stays, to be checked against the date. Elsewhere Heisei 31 may run on past April. */
export function resolveJapaneseYear(pool: Pool, chronology: ChronologyRules): number | undefined {
  const { eras, dateOf } = chronology.calendar;
  if (!pool.has(ERA) && (pool.isStrict || pool.has(YEAR))) return undefined;
  const era = pool.has(ERA) ? pool.get(ERA)! + JAPANESE_ERA_SHIFT : eras.length - 1;
  if (era < 1 || era >= eras.length) throw new Unresolvable('INVALID_FIELD', 'Expected a Japanese era');
  if (!pool.isStrict) pool.take(ERA, true);
  const year = yearFromEra(eras[era]!, pool.take(YEAR_OF_ERA));
  const nextEra = eras[era + 1];
  const lastYear = nextEra === undefined || pool.isLenient ? YEAR.max : dateOf(nextEra.firstDay, PROLEPTIC).year;
  checkYear(chronology, year);
  checkRange(YEAR, year, lastYear);
  pool.put(YEAR, year);
  return era;
}

/** The days of an era's first year are counted from the era's first, and those of its last year end with the era. */
export function fromYearOfEra(pool: Pool, chronology: ChronologyRules, era: number): number {
  const { eras } = chronology.calendar;
  const year = takeYear(pool, chronology);
  const start = Math.max(year.start, eras[era]!.firstDay);
  const end = Math.min(year.start + year.length, eras[era + 1]?.firstDay ?? Infinity);
  const day = pool.take(DAY_OF_YEAR);
  if (!pool.isLenient) checkRange(DAY_OF_YEAR, day, end - start);
  return start + day - 1;
}
