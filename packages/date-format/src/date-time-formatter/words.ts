import { PROLEPTIC } from '../calendar/days.js';
import type { CalendarRules } from '../calendar/rules.js';
import { calendarRulesOf } from '../data/calendar-rules.js';
import type { DayPeriod } from '../data/dates.js';
import { dayPeriodsOf, javaTimeErasOf, namesOf } from '../data/names.js';
import { localizedGmt, readZones } from '../zone-names/names.js';
import type { NameElement } from './model.js';

// What DateTimeFormatter takes from a locale. Its calendar is always ISO, and its digits are always ASCII.

export function weekRulesOf(tag: string): CalendarRules {
  return { ...calendarRulesOf(tag), type: 'gregory', changeDay: PROLEPTIC };
}

/** The value of the first of a field's names. */
export function firstValueOf({ field }: NameElement): number {
  return field === 'era' || field === 'amPm' ? 0 : 1;
}

export function namesFor({ field, width, standalone, names }: NameElement, tag: string): readonly string[] {
  if (names) return names;
  if (field === 'era') return javaTimeErasOf(tag, width);
  if (field === 'amPm') return namesOf(tag, 'amPm', width);
  if (field === 'month') return namesOf(tag, standalone ? 'standaloneMonths' : 'months', width);
  if (field === 'quarter') return namesOf(tag, standalone ? 'standaloneQuarters' : 'quarters', width);
  const [sunday, ...others] = namesOf(tag, standalone ? 'standaloneWeekdays' : 'weekdays', width);
  return [...others, sunday!];
}

/** The locale's parts of the day, in the order to try them: noon and midnight first, AM and PM last. */
export function periodsFor(tag: string): DayPeriod[] {
  const halves = [0, 1].map((half) => ({
    from: half * 720,
    before: half * 720 + 720,
    short: namesOf(tag, 'amPm', 'short')[half]!,
    long: namesOf(tag, 'amPm', 'long')[half]!,
    narrow: namesOf(tag, 'amPm', 'narrow')[half]!,
  }));
  const isPoint = ({ from, before }: DayPeriod): number => +(from === before);
  return [...[...dayPeriodsOf(tag)].sort((one, other) => isPoint(other) - isPoint(one)), ...halves];
}

export function periodHolds({ from, before }: DayPeriod, minuteOfDay: number): boolean {
  if (from === before) return minuteOfDay === from;
  return from < before ? minuteOfDay >= from && minuteOfDay < before : minuteOfDay >= from || minuteOfDay < before;
}

/** The locale's word for GMT, such as `UTC` in French. Where the data has none, it is cut from an offset's text. */
export function gmtWordOf(tag: string): string {
  return readZones(tag).zero || /\p{L}(.*[\p{L}\p{M}]\.?)?/u.exec(localizedGmt(tag, 3_600_000))?.[0] || 'GMT';
}
