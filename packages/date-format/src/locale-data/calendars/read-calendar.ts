import { type DataReader, defineDomain, type LocaleData } from '@x/locale';
import type { CalendarSystem } from '../../arithmetic/calendars/system.js';
import type { CalendarsData, CalendarSystemData, DateStyle, StockPatterns } from '../dates/dates.js';
import { lazy } from '../dates/lazy.js';
import { readDates } from '../dates/read-dates.js';
import { readRecordedDates } from '../dates/recorded-dates.js';
import { hostCalendarOf } from './from-intl.js';

const readCalendars: DataReader<CalendarsData> = /* @__PURE__ */ defineDomain('calendars', () => ({}));

/** From a `calendars` record, or from a `dates` record whose locale prefers the calendar. */
export function recordedCalendar(
  tag: string,
  { id }: CalendarSystem,
  data?: LocaleData,
): CalendarSystemData | undefined {
  return readCalendars(tag, data)[id] ?? readRecordedDates(tag, data)?.preferredCalendar?.[id];
}

/** A calendar's names and patterns, from the records and else from the host. */
export function readCalendar(tag: string, system: CalendarSystem, data?: LocaleData): CalendarSystemData {
  const recorded = recordedCalendar(tag, system, data);
  if (recorded) return recorded;
  const { eras, months, standaloneMonths } = hostCalendarOf(tag, system);
  const patterns = hostPatterns(tag, system, readDates(tag, data).patterns);
  return system.yearsAhead === undefined ? { eras, patterns, months, standaloneMonths } : { eras, patterns };
}

/** Where the host has none for the calendar, the Gregorian ones serve, with the era. */
function hostPatterns(tag: string, system: CalendarSystem, gregorian: StockPatterns): StockPatterns {
  const { stockPattern } = hostCalendarOf(tag, system);
  const withEra = (pattern: string): string => (pattern.includes('G') ? pattern : `${pattern} G`);
  // A snapshot's may be a pattern in full, with the Gregorian date in it.
  const joinerOf = (pattern: string): string => (pattern.includes('{1}') ? pattern : '{1} {0}');
  return {
    date: lazy((style: DateStyle) => stockPattern(style) ?? withEra(gregorian.date[style])),
    time: gregorian.time,
    dateTime: lazy((date: DateStyle) =>
      lazy((time: DateStyle) => stockPattern(date, time) ?? joinerOf(gregorian.dateTime[date][time])),
    ),
  };
}
