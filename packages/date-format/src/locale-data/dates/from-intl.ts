import type { CalendarType } from '../../arithmetic/fields/rules.js';
import type { CalendarData, DateNames, DatesData, DateStyle } from './dates.js';
import { hostLocaleOf, languageOf } from './host-locale.js';
import { lazy } from './lazy.js';
import { probeStockPattern } from './pattern-from-intl.js';
import { everyDays, hostFormat, probeParts } from './probe.js';

export type NameWidth = keyof DateNames;

/** In 1200 BC and in 1970. */
const IN_GREGORIAN_ERAS = [-1e14, 0];
/** In 1874, 1919, 1970, 2001 and 2033. */
const IN_JAPANESE_ERAS = [-3e12, -1.6e12, 0, 1e12, 2e12];

/** The host's data. Each list of names and each pattern is probed when first read, so a format pays only for its own. */
export function datesFromIntl(tag: string): Omit<DatesData, 'digits'> {
  const standaloneMonths = probeStandaloneMonths(tag);
  const months = probeMonths(tag, standaloneMonths);
  const calendarData = (calendar: CalendarType): CalendarData => probeCalendar(tag, calendar, months);
  return {
    ...calendarData('gregory'),
    months,
    standaloneMonths,
    // A day selects the form that stands in a date.
    weekdays: byWidth(tag, (weekday) => probeParts(tag, { weekday, day: 'numeric' }, 'weekday', everyDays(1, 7))),
    amPm: byWidth(tag, () => probeAmPm(tag)),
    calendars: lazy(calendarData),
  };
}

/** The ten digits of a numbering system, or without one, of the locale. */
export function digitsFromIntl(tag: string, numberingSystem: string | undefined): string {
  // The second keeps a tag that has dates but no numbers from getting the host's own digits.
  const locales = [hostLocaleOf(tag) ?? 'en', 'en'];
  const fromNine = (9_876_543_210).toLocaleString(locales, { useGrouping: false, numberingSystem });
  return [...fromNine].reverse().join('');
}

function byWidth(tag: string, probe: (width: NameWidth) => readonly string[]): DateNames {
  // Java's root locale has no long names.
  return lazy((width: NameWidth) => probe(width === 'long' && !hostLocaleOf(tag) ? 'short' : width));
}

/** False where Intl showed numbers, or nothing. */
export function areNames(texts: readonly string[]): boolean {
  return Number.isNaN(Number(texts[0]));
}

// The ROC calendar has Gregorian months under other patterns, which show names where the Gregorian ones do not.

function probeStandaloneMonths(tag: string): DateNames {
  const months: DateNames = byWidth(tag, (month) => {
    const format = hostFormat(tag, { month, calendar: 'roc' });
    const texts = everyDays(31, 12).map((millis) => format.format(millis));
    return month === 'short' && !areNames(texts) ? months.long : texts;
  });
  return months;
}

function probeMonths(tag: string, standalone: DateNames): DateNames {
  return byWidth(tag, (month) => {
    for (const options of [{ year: 'numeric' }, { calendar: 'roc' }] as const) {
      const texts = probeParts(tag, { month, day: 'numeric', ...options }, 'month', everyDays(31, 12));
      if (areNames(texts)) return texts;
    }
    // Where every date shows the month as a number (9月22日), only the name that stands alone is revealed.
    return standalone[month]!;
  });
}

function probeAmPm(tag: string): string[] {
  // Java writes the long names, which Intl hides. In Korean, the short ones are AM and PM.
  if (languageOf(tag) === 'ko') return ['오전', '오후'];
  // The minute makes the pattern one of a time, and the calendar is the one whose patterns show names (see above).
  return probeParts(tag, { hour12: true, minute: 'numeric', calendar: 'roc' }, 'dayPeriod', everyDays(0.5, 2));
}

function probeCalendar(tag: string, calendar: CalendarType, months: DateNames): CalendarData {
  const pattern = (dateStyle?: DateStyle, timeStyle?: DateStyle): string =>
    probeStockPattern(tag, { calendar, dateStyle, timeStyle }, months);
  return {
    eras: byWidth(tag, (era) => probeEras(tag, calendar, era)),
    patterns: {
      date: lazy<DateStyle, string>(pattern),
      time: lazy((timeStyle: DateStyle) => pattern(undefined, timeStyle)),
      dateTime: lazy((dateStyle: DateStyle) => lazy((timeStyle: DateStyle) => pattern(dateStyle, timeStyle))),
    },
    // It is read only in the Japanese calendar, whose eras start with it.
    firstYear: languageOf(tag) === 'ja' ? '元' : undefined,
  };
}

/** Java's era 0 is BC in the Buddhist calendar, and AD, for all time before Meiji, in the Japanese. */
function probeEras(tag: string, calendar: CalendarType, era: NameWidth): string[] {
  const [bc, ad] = hostLocaleOf(tag) ? probeParts(tag, { era }, 'era', IN_GREGORIAN_ERAS) : ['BCE', 'CE'];
  if (calendar === 'gregory') return [bc!, ad!];
  if (calendar === 'buddhist') return [bc!, ...probeParts(tag, { era, calendar }, 'era', [0])];
  return [ad!, ...probeParts(tag, { era, calendar }, 'era', IN_JAPANESE_ERAS)];
}
