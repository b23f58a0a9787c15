import type { LocaleData } from '@x/locale';
import {
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  MONTH,
  SECOND,
  wallField,
  YEAR,
} from '../arithmetic/fields/fields.js';
import { isPlain, momentOf, toMillis } from '../arithmetic/moment.js';
import { isDaylight } from '../arithmetic/zones/daylight.js';
import { resolveZone, type TimeZoneLike, type Zone } from '../arithmetic/zones/zone.js';
import { calendarRulesOf } from '../locale-data/dates/calendar-rules.js';
import { readDates } from '../locale-data/dates/read-dates.js';
import { zoneText } from '../locale-data/zones/names.js';

/** A value's fields and their names, as printf's date conversions show them. A Temporal value may lack some. */
export interface DateFields extends DateNumbers {
  readonly monthName: ((width: 'long' | 'short') => string) | undefined;
  readonly weekdayName: ((width: 'long' | 'short') => string) | undefined;
  readonly amPm: (() => string) | undefined;
}

interface DateNumbers {
  /** Of the era. */
  readonly year?: number | undefined;
  /** A Temporal value's signed year. */
  readonly isoYear?: number | undefined;
  /** From 1. */
  readonly month?: number | undefined;
  readonly day?: number | undefined;
  readonly dayOfYear?: number | undefined;
  /** From 0 for Sunday. */
  readonly weekday?: number | undefined;
  readonly hour?: number | undefined;
  readonly minute?: number | undefined;
  readonly second?: number | undefined;
  readonly nanosecond?: number | undefined;
  readonly epochMillisecond?: number | undefined;
  readonly epochSecond?: number | undefined;
  /** In milliseconds. */
  readonly offset?: number | undefined;
  /** The short name. */
  readonly zoneName?: (() => string) | undefined;
}

interface DateFieldsOptions {
  /** The value's, for errors. */
  readonly name: string;
  readonly tag: string;
  readonly data: LocaleData | undefined;
  /** For a value that has no zone of its own; absent for the default zone. */
  readonly zone: Zone | undefined;
}

/** Known by shape, so that printf does not bring the class. */
interface CalendarLike {
  get(field: number): number;
  getTimeInMillis(): number;
  getTimeZone(): TimeZoneLike & { getOffset(millis: number): number };
}

type TemporalNumber =
  | 'year'
  | 'day'
  | 'dayOfYear'
  | 'dayOfWeek'
  | 'hour'
  | 'minute'
  | 'second'
  | 'millisecond'
  | 'microsecond'
  | 'nanosecond'
  | 'epochMilliseconds'
  | 'offsetNanoseconds';

interface TemporalFields extends Partial<Record<TemporalNumber, number>> {
  readonly withCalendar?: (calendar: string) => TemporalFields;
  readonly monthCode?: string;
  readonly timeZoneId?: string;
  readonly epochNanoseconds?: bigint;
}

/** Of a `Date`, epoch milliseconds, a Calendar or a Temporal value; `undefined` for anything else. */
export function dateFieldsOf(value: unknown, options: DateFieldsOptions): DateFields | undefined {
  if (!isDateLike(value)) return undefined;
  const numbers = numbersOf(value, options);
  const { month, weekday, hour } = numbers;
  const { tag, data } = options;
  return {
    ...numbers,
    monthName: month === undefined ? undefined : (width) => readDates(tag, data).months[width][month - 1]!,
    weekdayName: weekday === undefined ? undefined : (width) => readDates(tag, data).weekdays[width][weekday]!,
    amPm: hour === undefined ? undefined : () => readDates(tag, data).amPm.long[hour < 12 ? 0 : 1]!,
  };
}

function isDateLike(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint' || Number.isInteger(value);
  return isPlain(value) || 'getTime' in value || 'epochMilliseconds' in value;
}

function numbersOf(value: unknown, options: DateFieldsOptions): DateNumbers {
  const temporal = value as TemporalFields;
  if (isPlain(value) || temporal.timeZoneId) return temporalNumbers(temporal, options);
  const calendar = value as CalendarLike;
  if (typeof calendar.getTimeInMillis === 'function') {
    const zone = calendar.getTimeZone();
    const millis = calendar.getTimeInMillis();
    return instantNumbers((field) => calendar.get(field), millis, zone.getOffset(millis), resolveZone(zone), options);
  }
  // As in Java, an instant is read in the locale's calendar, so Thailand has Buddhist years.
  const rules = calendarRulesOf(options.tag, options.data);
  const { millis, offset, time, zone } = momentOf(toMillis(value, options.name), options.zone ?? resolveZone(), rules);
  const numbers = instantNumbers((field) => wallField(field, time, rules), millis, offset, zone, options);
  if (temporal.epochNanoseconds === undefined) return numbers;
  const epochSecond = Math.floor(millis / 1000);
  return { ...numbers, epochSecond, nanosecond: Number(temporal.epochNanoseconds - BigInt(epochSecond) * 10n ** 9n) };
}

function instantNumbers(
  get: (field: number) => number,
  millis: number,
  offset: number,
  zone: Zone,
  options: DateFieldsOptions,
): DateNumbers {
  return {
    year: get(YEAR),
    month: get(MONTH) + 1,
    day: get(DAY_OF_MONTH),
    dayOfYear: get(DAY_OF_YEAR),
    weekday: get(DAY_OF_WEEK) - 1,
    hour: get(HOUR_OF_DAY),
    minute: get(MINUTE),
    second: get(SECOND),
    nanosecond: get(MILLISECOND) * 1e6,
    epochMillisecond: millis,
    // Java quirk: a Date's seconds are cut towards zero, and a java.time value's are floored.
    epochSecond: Math.trunc(millis / 1000),
    offset,
    zoneName: () => shortZoneName(zone, millis, offset, options),
  };
}

function temporalNumbers(value: TemporalFields, options: DateFieldsOptions): DateNumbers {
  const iso = value.withCalendar?.('iso8601') ?? value;
  const { year, dayOfWeek, millisecond, epochMilliseconds: millis, offsetNanoseconds, timeZoneId } = iso;
  const offset = offsetNanoseconds === undefined ? undefined : offsetNanoseconds / 1e6;
  const zoneName = (id: string): string => {
    const isOffset = id.startsWith('+') || id.startsWith('-');
    return isOffset ? id : shortZoneName(resolveZone(id), millis!, offset!, options);
  };
  return {
    year: year === undefined || year > 0 ? year : 1 - year,
    isoYear: year,
    month: iso.monthCode ? Number(iso.monthCode.slice(1, 3)) : undefined,
    day: iso.day,
    dayOfYear: iso.dayOfYear,
    weekday: dayOfWeek === undefined ? undefined : dayOfWeek % 7,
    hour: iso.hour,
    minute: iso.minute,
    second: iso.second,
    nanosecond: millisecond === undefined ? undefined : millisecond * 1e6 + iso.microsecond! * 1e3 + iso.nanosecond!,
    epochMillisecond: millis,
    epochSecond: millis === undefined ? undefined : Math.floor(millis / 1000),
    offset,
    zoneName: timeZoneId ? () => zoneName(timeZoneId) : undefined,
  };
}

function shortZoneName(zone: Zone, millis: number, offset: number, { tag, data }: DateFieldsOptions): string {
  return zoneText(tag, zone, 'short', isDaylight(zone, millis) ? 'daylight' : 'standard', offset, data);
}
