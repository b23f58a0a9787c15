import { hostTag } from '@x/locale/internal';

/** A format of the host's, in ASCII digits and the Gregorian calendar. The root locale is probed as English. */
export function hostFormat(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(hostTag(tag) ?? 'en', {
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
  const format = hostFormat(tag, options);
  return instants.map((millis) => format.formatToParts(millis).find((part) => part.type === type)?.value ?? '');
}

/** `count` instants from Sunday, 4 January 1970, `days` apart. */
export function everyDays(days: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => (3 + index * days) * 864e5);
}
