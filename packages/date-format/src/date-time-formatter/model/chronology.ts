import { checkValue } from '@x/base';
import type { LocaleData } from '@x/locale';
import { GREGORIAN } from '../../arithmetic/calendars/gregorian.js';
import { type CalendarDate, type CalendarSystem, eraOn, yearInEra } from '../../arithmetic/calendars/system.js';
import { PROLEPTIC, type WallTime } from '../../arithmetic/days.js';
import type { CalendarSystemData } from '../../locale-data/dates/dates.js';
import type { View } from './value.js';

/** A calendar as java.time has it: Gregorian for all time, and with two eras around the year 1 unless it is the Japanese. */
export interface ChronologyRules {
  readonly id: string;
  readonly calendar: CalendarSystem;
  /** The first and the last that it has, where those are not java.time's own limits. */
  readonly years?: readonly [min: number, max: number];
  /** For a calendar that java.util lacks, and so a `dates` record too. */
  readonly cldr?: CldrWords;
}

export interface CldrWords {
  readonly dataOf: (tag: string, data?: LocaleData) => CalendarSystemData;
  readonly patternOf: (skeleton: string, tag: string, data?: LocaleData) => string;
}

export const ISO: ChronologyRules = { id: 'ISO', calendar: GREGORIAN };

/** java.time counts Japanese eras from Showa, which is 1; the calendar from the time before Meiji, which is 0. */
export const JAPANESE_ERA_SHIFT = 2;

export function isJapanese({ calendar }: ChronologyRules): boolean {
  return calendar.id === 'japanese';
}

/** Whether it has the months and days of ISO 8601, and so its quarters and weeks. */
export function isIsoBased({ calendar }: ChronologyRules): boolean {
  return calendar.yearsAhead !== undefined;
}

/** @throws RangeError for a day that the chronology lacks. */
export function dateIn({ id, calendar, years }: ChronologyRules, epochDay: number): CalendarDate {
  const date = calendar.dateOf(epochDay, PROLEPTIC);
  if (years) {
    const [min, max] = years;
    const range = max === Infinity ? `at least ${min}` : `from ${min} to ${max}`;
    checkValue(date.year >= min && date.year <= max, `The year of a ${id} date`, range, date.year);
  }
  return date;
}

/** The year, month and day of a value. Part of a date is in one calendar, and says nothing in one with other months. */
export function partIn(part: 'year' | 'month' | 'day', chronology: ChronologyRules, view: View): number | undefined {
  const { id, yearsAhead } = chronology.calendar;
  if (yearsAhead !== undefined) {
    const value = view.calendar ? undefined : view[part];
    return value !== undefined && part === 'year' ? value + yearsAhead : value;
  }
  if (!view.date) return view.calendar === id ? view[part] : undefined;
  const value = dateIn(chronology, view.date.epochDay)[part];
  return part === 'month' ? value + 1 : value;
}

export function eraIn(chronology: ChronologyRules, view: View): number | undefined {
  if (isJapanese(chronology)) return view.date && japaneseYear(chronology, view.date).era - JAPANESE_ERA_SHIFT;
  const year = partIn('year', chronology, view);
  return year === undefined ? undefined : Number(year > 0);
}

export function yearOfEraIn(chronology: ChronologyRules, view: View): number | undefined {
  if (isJapanese(chronology)) return view.date && japaneseYear(chronology, view.date).yearOfEra;
  const year = partIn('year', chronology, view);
  return year === undefined || year > 0 ? year : 1 - year;
}

function japaneseYear(chronology: ChronologyRules, date: WallTime): { era: number; yearOfEra: number } {
  const { calendar } = chronology;
  const era = eraOn(calendar, date.epochDay);
  return { era, yearOfEra: yearInEra(calendar.eras[era]!, dateIn(chronology, date.epochDay).year) };
}

/** The first day of the year that holds `date`. A Japanese era starts a year of its own. */
export function yearStartIn(chronology: ChronologyRules, date: WallTime): number {
  const { calendar } = chronology;
  const start = calendar.dayOf(calendar.dateOf(date.epochDay, PROLEPTIC).year, 0, 1, PROLEPTIC);
  return isJapanese(chronology) ? Math.max(start, calendar.eras[eraOn(calendar, date.epochDay)]!.firstDay) : start;
}
