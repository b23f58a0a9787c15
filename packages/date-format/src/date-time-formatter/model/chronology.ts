import { checkValue, outOfRange } from '@x/base';
import { keywordOf } from '@x/locale';
import { PROLEPTIC, type WallTime } from '../../arithmetic/days.js';
import { BUDDHIST_YEARS_AHEAD, eraOf, yearOfEra } from '../../arithmetic/fields/eras.js';
import type { CalendarRules, CalendarType } from '../../arithmetic/fields/rules.js';
import type { View } from './value.js';

/** One of java.time's calendars that have the months and days of ISO 8601, and differ in eras and years. */
export interface Chronology {
  readonly id: string;
  readonly rules: CalendarRules;
  /** What it adds to the ISO year. */
  readonly yearsAhead: number;
}

/** java.time counts Japanese eras from Showa, which is 1; java.util from the time before Meiji, which is 0. */
export const JAPANESE_ERA_SHIFT = 2;

/** Japan took up the Gregorian calendar in 1873, and java.time has no Japanese date before it. */
export const FIRST_JAPANESE_YEAR = 1873;

function chronology(id: string, type: CalendarType, yearsAhead: number): Chronology {
  return { id, yearsAhead, rules: { type, changeDay: PROLEPTIC, firstDay: 2, minimalDays: 4 } };
}

export const ISO: Chronology = /* @__PURE__ */ chronology('ISO', 'gregory', 0);

/** The one that a locale's `ca` keyword asks for. */
export function chronologyOf(tag: string): Chronology {
  const asked = keywordOf(tag, 'ca') ?? 'iso8601';
  if (asked === 'iso8601' || asked === 'gregory') return ISO;
  if (asked === 'buddhist') return chronology('ThaiBuddhist', asked, BUDDHIST_YEARS_AHEAD);
  if (asked === 'japanese') return chronology('Japanese', asked, 0);
  throw outOfRange("The locale's calendar", 'iso8601, gregory, buddhist or japanese', asked);
}

export function isJapanese({ rules }: Chronology): boolean {
  return rules.type === 'japanese';
}

export function yearIn({ yearsAhead }: Chronology, { year }: View): number | undefined {
  return year === undefined ? undefined : year + yearsAhead;
}

export function eraIn(chronology: Chronology, view: View): number | undefined {
  if (isJapanese(chronology)) return view.date && eraOf(japanese(view.date), chronology.rules) - JAPANESE_ERA_SHIFT;
  const year = yearIn(chronology, view);
  return year === undefined ? undefined : Number(year > 0);
}

export function yearOfEraIn(chronology: Chronology, view: View): number | undefined {
  if (isJapanese(chronology)) return view.date && yearOfEra(japanese(view.date), chronology.rules);
  const year = yearIn(chronology, view);
  return year === undefined || year > 0 ? year : 1 - year;
}

function japanese(date: WallTime): WallTime {
  checkValue(date.year >= FIRST_JAPANESE_YEAR, 'The year of a Japanese date', 'at least 1873', date.year);
  return date;
}
