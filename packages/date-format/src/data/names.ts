import { memoize } from '@x/base';
import type { CalendarType } from '../calendar/rules.js';
import type { DayPeriod } from './dates.js';
import type { NameWidth } from './from-intl.js';
import { everyDays, hostFormat } from './probe.js';
import { calendarDataOf, hostDates, readDates } from './read-dates.js';
import { readRecordedDates } from './recorded-dates.js';

// The names that SimpleDateFormat has no letter for. They stand here so that it does not carry their probing.

export type NameKind =
  'months' | 'standaloneMonths' | 'weekdays' | 'standaloneWeekdays' | 'quarters' | 'standaloneQuarters' | 'amPm';

const IN_CONTEXT = {
  standaloneMonths: 'months',
  standaloneWeekdays: 'weekdays',
  standaloneQuarters: 'quarters',
} as const;

/** Names in any width, from the records and else from the host. Weekdays start with Sunday. */
export function namesOf(tag: string, kind: NameKind, width: NameWidth): readonly string[] {
  const dates = readRecordedDates(tag);
  const inContext = kind in IN_CONTEXT ? IN_CONTEXT[kind as keyof typeof IN_CONTEXT] : kind;
  const recorded = (dates?.[kind] ?? dates?.[inContext])?.[width];
  return recorded ?? namesFromIntl(`${kind} ${width} ${tag}`, tag, kind, width);
}

const namesFromIntl = /* @__PURE__ */ memoize(
  (_key: string, tag: string, kind: NameKind, width: NameWidth): readonly string[] => {
    if (kind !== 'standaloneWeekdays') return hostDates(tag)[kind]?.[width] ?? quarterNames(tag, width);
    const alone = hostFormat(tag, { weekday: width });
    return everyDays(1, 7).map((millis) => alone.format(millis));
  },
);

/** Intl reveals no quarters, so without a record they are English in English and the root locale's elsewhere. */
function quarterNames(tag: string, width: NameWidth): string[] {
  const spelled = width === 'long' && /^en\b/.test(tag);
  return ['1st', '2nd', '3rd', '4th'].map((ordinal) =>
    spelled ? `${ordinal} quarter` : (width === 'narrow' ? '' : 'Q') + ordinal[0]!,
  );
}

/** Calendar's era names, by the value of `Calendar.ERA`. */
export function eraNamesOf(tag: string, type: CalendarType, width: NameWidth): readonly string[] {
  return calendarDataOf(tag, type).eras[width] ?? hostDates(tag).calendars![type as 'japanese']!.eras[width]!;
}

/** DateTimeFormatter's, which JDK 17 takes from elsewhere in some locales. */
export function javaTimeErasOf(tag: string, width: NameWidth): readonly string[] {
  return readDates(tag).dateTimeFormatterEras?.[width] ?? eraNamesOf(tag, 'gregory', width);
}

/** The parts of the day, from the records and else from the host, which reveals noon but not midnight. */
export function dayPeriodsOf(tag: string): readonly DayPeriod[] {
  return readDates(tag).dayPeriods ?? dayPeriodsFromIntl(tag);
}

const dayPeriodsFromIntl = /* @__PURE__ */ memoize((tag: string): DayPeriod[] => {
  const [short, long, narrow] = (['short', 'long', 'narrow'] as const).map((dayPeriod) => {
    const format = hostFormat(tag, { dayPeriod, hour: 'numeric', minute: 'numeric', hour12: true });
    return (minute: number) => format.formatToParts(minute * 60_000).find(({ type }) => type === 'dayPeriod')!.value;
  });
  const namesAt = (minute: number): Omit<DayPeriod, 'from' | 'before'> => ({
    short: short!(minute),
    long: long!(minute),
    narrow: narrow!(minute),
  });
  // CLDR's periods start on the hour.
  const starts = Array.from({ length: 24 }, (_, hour) => hour * 60).filter((minute) =>
    [short!, long!, narrow!].some((nameAt) => nameAt(minute + 30) !== nameAt(minute - 30)),
  );
  const periods = starts.map((from, index) => ({
    from,
    before: starts[index + 1] ?? (starts[0] || 1440),
    ...namesAt(from + 30),
  }));
  return long!(720) === long!(750) ? periods : [{ from: 720, before: 720, ...namesAt(720) }, ...periods];
});
