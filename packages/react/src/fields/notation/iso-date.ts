import { createDateFormatter, type DateFormatter, type TimeZoneLike } from '@x/date-format';

/**
 * What `shown` tells of a date, in the forms of HTML's inputs and of ISO 8601: `2025-03-05`, `2025-03`, `14:30`,
 * `2025-03-05T14:30`. It has the offset if `shown` has the zone, and is Gregorian whatever calendar that has.
 */
export function writeIsoDate(value: Date, shown: DateFormatter, timeZone: TimeZoneLike | undefined): string {
  const write = (pattern: string): string => createDateFormatter({ locale: 'en-US', timeZone, pattern })(value);
  const types = shown.toParts(value).map(({ type }) => type);
  const has = (...wanted: readonly string[]): boolean => wanted.some((type) => types.includes(type));

  const writeDate = (): string => {
    const year = isoYear(Number(write('y')), write('G'));
    if (has('day', 'dayOfYear', 'weekday', 'weekOfYear', 'weekOfMonth')) return year + write('-MM-dd');
    if (has('month')) return year + write('-MM');
    return has('year', 'weekYear') ? year : '';
  };
  const writeTime = (): string => {
    if (has('fractionalSecond')) return write('HH:mm:ss.SSS');
    if (has('second')) return write('HH:mm:ss');
    return has('hour', 'minute') ? write('HH:mm') : '';
  };

  const time = writeTime();
  const offset = time && has('timeZoneName') ? write('XXX') : '';
  return [writeDate(), time].filter(Boolean).join('T') + offset;
}

/** 1 BC is the year 0. */
function isoYear(yearOfEra: number, era: string): string {
  const year = era.startsWith('B') ? 1 - yearOfEra : yearOfEra;
  return (year < 0 ? '-' : '') + String(Math.abs(year)).padStart(4, '0');
}
