import { hostTag } from '@x/locale/internal';

/** Intl has dates in a few languages for which it has no numbers, such as `lag`. */
export function hostDateTag(tag: string): string | undefined {
  return hostTag(tag, Intl.DateTimeFormat);
}

/** A format of the host's, in ASCII digits and the Gregorian calendar. The root locale is probed as English. */
export function hostFormat(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(hostDateTag(tag) ?? 'en', {
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
    ...options,
  });
}

/** The text of one type of part at each of `instants`; `''` where there is no such part. */
export function probeParts(
  tag: string,
  options: Intl.DateTimeFormatOptions,
  type: string,
  instants: readonly number[],
): string[] {
  // The hour keeps Intl from adding a year: see showsWeekYear.
  const format = hostFormat(tag, { hour: 'numeric', ...options });
  if (options.year && showsWeekYear(format)) return [''];
  return instants.map((millis) => format.formatToParts(millis).find((part) => part.type === type)?.value ?? '');
}

/**
 * A few of CLDR's patterns have `Y` by mistake, and on those the `formatToParts` of Node 20 aborts the process. They
 * show 31 December 2018 in 2019, or in the Buddhist 2562.
 */
export function showsWeekYear(format: Intl.DateTimeFormat): boolean {
  return /19|62/.test(format.format(1_546_214_400_000));
}

/** `count` instants from Sunday, 4 January 1970, `days` apart. */
export function everyDays(days: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => (3 + index * days) * 864e5);
}
