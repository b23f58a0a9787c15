import { memoize } from '@x/base';
import type { LocaleData } from '@x/locale';
import type { CalendarType } from '../../arithmetic/fields/rules.js';
import type { DayPeriod } from './dates.js';
import type { NameWidth } from './from-intl.js';
import { languageOf } from './host-locale.js';
import { everyDays, hostFormat, partOf } from './probe.js';
import { calendarDataOf, hostDataTag, hostDates, readDates } from './read-dates.js';
import { readRecordedDates } from './recorded-dates.js';

// The names that SimpleDateFormat has no letter for. They stand here so that it does not carry their probing.

export type NameKind =
  'months' | 'standaloneMonths' | 'weekdays' | 'standaloneWeekdays' | 'quarters' | 'standaloneQuarters' | 'amPm';

const IN_CONTEXT: Partial<Record<NameKind, NameKind>> = {
  standaloneMonths: 'months',
  standaloneWeekdays: 'weekdays',
  standaloneQuarters: 'quarters',
};

// In minutes.
const HALF_HOUR = 30;
const NOON = 720;
const DAY = 1440;

/** Names in any width, from the records and else from the host. Weekdays start with Sunday. */
export function namesOf(tag: string, kind: NameKind, width: NameWidth, data?: LocaleData): readonly string[] {
  const dates = readRecordedDates(tag, data);
  const recorded = (dates?.[kind] ?? dates?.[IN_CONTEXT[kind] ?? kind])?.[width];
  return recorded ?? hostNamesOf(tag, kind, width);
}

/** The host's names, whatever is registered. */
export function hostNamesOf(tag: string, kind: NameKind, width: NameWidth): readonly string[] {
  if (kind !== 'standaloneWeekdays') return hostDates(tag)[kind]?.[width] ?? quarterNames(tag, width);
  return standaloneWeekdays(`${width} ${hostDataTag(tag)}`, tag, width);
}

const standaloneWeekdays = /* @__PURE__ */ memoize((_key: string, tag: string, weekday: NameWidth): string[] => {
  const alone = hostFormat(tag, { weekday });
  return everyDays(1, 7).map((millis) => alone.format(millis));
}, 1_024);

/** Intl reveals no quarters, so without a record they are English in English and the root locale's elsewhere. */
function quarterNames(tag: string, width: NameWidth): string[] {
  if (width === 'narrow') return ['1', '2', '3', '4'];
  if (width === 'short' || languageOf(tag) !== 'en') return ['Q1', 'Q2', 'Q3', 'Q4'];
  return ['1st quarter', '2nd quarter', '3rd quarter', '4th quarter'];
}

/** Calendar's era names, by the value of `Calendar.ERA`. */
export function eraNamesOf(tag: string, type: CalendarType, width: NameWidth, data?: LocaleData): readonly string[] {
  // The host's calendars, unlike a record's, include the Gregorian one.
  return calendarDataOf(tag, type, data).eras[width] ?? hostDates(tag).calendars![type as 'japanese']!.eras[width]!;
}

/** DateTimeFormatter's, which JDK 17 takes from elsewhere in some locales. */
export function javaTimeErasOf(tag: string, width: NameWidth, data?: LocaleData): readonly string[] {
  return readDates(tag, data).dateTimeFormatterEras?.[width] ?? eraNamesOf(tag, 'gregory', width, data);
}

/** The parts of the day, from the records and else from the host. */
export function dayPeriodsOf(tag: string, data?: LocaleData): readonly DayPeriod[] {
  return readDates(tag, data).dayPeriods ?? hostDayPeriodsOf(tag);
}

/** The host reveals noon but not midnight. */
export function hostDayPeriodsOf(tag: string): readonly DayPeriod[] {
  return dayPeriodsFromIntl(hostDataTag(tag));
}

const dayPeriodsFromIntl = /* @__PURE__ */ memoize((tag: string): DayPeriod[] => {
  const namer = (dayPeriod: NameWidth): ((minute: number) => string) => {
    const format = hostFormat(tag, { dayPeriod, hour: 'numeric', minute: 'numeric', hour12: true });
    return (minute) => partOf(format, 'dayPeriod', minute * 60_000);
  };
  const [short, long, narrow] = [namer('short'), namer('long'), namer('narrow')];
  const namesAt = (minute: number): Omit<DayPeriod, 'from' | 'before'> => ({
    short: short(minute),
    long: long(minute),
    narrow: narrow(minute),
  });
  // CLDR's periods start on the hour, so each hour is named by its middle.
  const hours = Array.from({ length: 24 }, (_, hour) => ({ from: hour * 60, names: namesAt(hour * 60 + HALF_HOUR) }));
  const starts = hours.filter(({ names }, hour) => JSON.stringify(names) !== JSON.stringify(hours.at(hour - 1)!.names));
  const periods = starts.map(({ from, names }, index) => ({
    from,
    // The last period runs on to the first one's start, which at midnight is the end of the day.
    before: starts[index + 1]?.from ?? (starts[0]!.from || DAY),
    ...names,
  }));
  const hasNoon = long(NOON) !== long(NOON + HALF_HOUR);
  return hasNoon ? [{ from: NOON, before: NOON, ...namesAt(NOON) }, ...periods] : periods;
});
