import { PROLEPTIC, splitDay, type WallTime } from '../days.js';
import type { CalendarRules } from './rules.js';

/** The first days of Meiji, Taisho, Showa, Heisei and Reiwa, which are eras 1 to 5. Era 0 is all time before. */
export const JAPANESE_ERAS: readonly number[] = [-37_255, -20_974, -15_713, 6_947, 18_017];

export const BUDDHIST_YEARS_AHEAD = 543;

/** `Calendar.ERA`: 0 for BC and 1 for AD, in the Buddhist calendar too; from 0 to 5 in the Japanese. */
export function eraOf(time: WallTime, rules: CalendarRules): number {
  if (rules.type === 'japanese') return JAPANESE_ERAS.findLastIndex((start) => start <= time.epochDay) + 1;
  return time.year > 0 ? 1 : 0;
}

export function latestEra(rules: CalendarRules): number {
  return rules.type === 'japanese' ? JAPANESE_ERAS.length : 1;
}

/** The first day of the Japanese era that holds `time`; `-Infinity` before Meiji and in the other calendars. */
export function eraStart(time: WallTime, rules: CalendarRules): number {
  if (rules.type !== 'japanese') return -Infinity;
  return JAPANESE_ERAS[eraOf(time, rules) - 1] ?? -Infinity;
}

/** `Calendar.YEAR`. */
export function yearOfEra(time: WallTime, rules: CalendarRules): number {
  const { year } = time;
  if (rules.type === 'japanese') {
    return eraOf(time, rules) ? year + 1 - splitDay(eraStart(time, rules), PROLEPTIC).year : year;
  }
  // Java adds the Buddhist years to a year BC too.
  return (year > 0 ? year : 1 - year) + (rules.type === 'buddhist' ? BUDDHIST_YEARS_AHEAD : 0);
}

/** The inverse of {@link yearOfEra}. */
export function astronomicalYear(era: number, year: number, rules: CalendarRules): number {
  if (rules.type === 'japanese') return era ? year - 1 + splitDay(JAPANESE_ERAS[era - 1]!, PROLEPTIC).year : year;
  if (rules.type === 'buddhist') year -= BUDDHIST_YEARS_AHEAD;
  return era ? year : 1 - year;
}
