import { keywordOf } from '@x/locale';
import { warnOfMissingPack } from '@x/locale/internal';
import { DAY_MS } from '../../arithmetic/days.js';
import { hostLocaleOf, languageOf } from './host-locale.js';
import { readRecordedDates } from './recorded-dates.js';

/** 31 December 2018, a day of week 1 of the next year. */
const DAY_IN_NEXT_WEEK_YEAR = 1_546_214_400_000;
/** The end of that week year: 2019, the Buddhist 2562. No other field shows these digits on that day. */
const NEXT_WEEK_YEAR = /19|62/;
/** 4 January 1970, in days. */
const FIRST_SUNDAY = 3;

/** The keyword for the clock that a tag asks for, such as `-u-hc-h23`, or `''`. */
export function hourCycleKeyword(tag: string): string {
  const cycle = keywordOf(tag, 'hc') ?? '';
  return /^h(11|12|23|24)$/.test(cycle) ? `-u-hc-${cycle}` : '';
}

/** A format of the host's, in ASCII digits and the Gregorian calendar. A locale that it lacks is probed as English. */
export function hostFormat(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const locale = hostLocaleOf(tag);
  // Beside a record of dates, the host only fills a gap in it, such as its narrow names.
  if (!locale && (options.timeZone || !readRecordedDates(tag)))
    warnOfMissingPack(options.timeZone ? 'zones' : 'dates', languageOf(tag));
  return new Intl.DateTimeFormat((locale ?? 'en') + hourCycleKeyword(tag), {
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
    ...options,
  });
}

/**
 * The parts of an instant, with a plain space for CLDR's narrow no-break one. Engines differ in which they give, even
 * between `format` and `formatToParts`, and a server's text must equal a browser's.
 */
export function partsOf(format: Intl.DateTimeFormat, millis: number): Intl.DateTimeFormatPart[] {
  return format.formatToParts(millis).map(({ type, value }) => ({ type, value: value.replaceAll('\u202f', ' ') }));
}

/** The text of one type of part; `''` where there is no such part. */
export function partOf(format: Intl.DateTimeFormat, type: string, millis: number): string {
  return partsOf(format, millis).find((part) => part.type === type)?.value ?? '';
}

/** The text of one type of part at each of `instants`. */
export function probeParts(
  tag: string,
  options: Intl.DateTimeFormatOptions,
  type: string,
  instants: readonly number[],
): string[] {
  // The hour keeps Intl from adding a year: see showsWeekYear.
  const format = hostFormat(tag, { hour: 'numeric', ...options });
  // An empty text tells the caller that this probe shows no names.
  if (options.year && showsWeekYear(format)) return [''];
  return instants.map((millis) => partOf(format, type, millis));
}

/**
 * A few of CLDR's patterns have `Y` for `y` by mistake. V8 has no type of part for it, and on such a format the
 * `formatToParts` of Node 20 aborts the process, so ask this first of any format with a year.
 */
export function showsWeekYear(format: Intl.DateTimeFormat): boolean {
  return NEXT_WEEK_YEAR.test(format.format(DAY_IN_NEXT_WEEK_YEAR));
}

/** `count` instants from a Sunday in early January, `days` apart. */
export function everyDays(days: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => (FIRST_SUNDAY + index * days) * DAY_MS);
}
