import type { TimeZoneLike } from '@x/date-format';
import {
  calendarRulesOf,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  HOUR_OF_DAY,
  isDaylight,
  isPlain,
  MILLISECOND,
  MINUTE,
  momentOf,
  MONTH,
  resolveZone,
  SECOND,
  toMillis,
  wallField,
  YEAR,
  type Zone,
  zoneText,
} from '@x/date-format/internal';
import type { Context } from '../conventions.js';
import type { Specifier } from '../pattern/model.js';
import { argumentName } from './refuse.js';

/** What the date conversions ask of a value. A field is absent where a Temporal value lacks it. */
export interface DateFields {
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
  readonly zoneName?: (() => string) | undefined;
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

export function dateFieldsOf(value: unknown, specifier: Specifier, context: Context): DateFields {
  const temporal = value as TemporalFields;
  if (isPlain(value) || temporal.timeZoneId) return temporalFields(temporal, context);
  if (typeof (value as CalendarLike).getTimeInMillis === 'function') {
    const calendar = value as CalendarLike;
    const [zone, millis] = [calendar.getTimeZone(), calendar.getTimeInMillis()];
    return instantFields((field) => calendar.get(field), millis, zone.getOffset(millis), resolveZone(zone), context);
  }
  // As in Java, an instant is read in the locale's calendar, so Thailand has Buddhist years.
  const rules = calendarRulesOf(context.conventions.tag, context.conventions.data);
  const instant = toMillis(value, argumentName(specifier));
  const { millis, offset, time, zone } = momentOf(instant, context.zone ?? resolveZone(), rules);
  const fields = instantFields((field) => wallField(field, time, rules), millis, offset, zone, context);
  if (temporal.epochNanoseconds === undefined) return fields;
  const epochSecond = Math.floor(millis / 1000);
  return { ...fields, epochSecond, nanosecond: Number(temporal.epochNanoseconds - BigInt(epochSecond) * 10n ** 9n) };
}

function instantFields(
  get: (field: number) => number,
  millis: number,
  offset: number,
  zone: Zone,
  context: Context,
): DateFields {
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
    zoneName: () => shortZoneName(zone, millis, offset, context),
  };
}

function temporalFields(value: TemporalFields, context: Context): DateFields {
  const iso = value.withCalendar?.('iso8601') ?? value;
  const { year, dayOfWeek, millisecond, epochMilliseconds: millis, timeZoneId } = iso;
  const offset = iso.offsetNanoseconds && iso.offsetNanoseconds / 1e6;
  const zoneName = (id: string): string =>
    /^[+-]/.test(id) ? id : shortZoneName(resolveZone(id), millis!, offset!, context);
  return {
    year: year === undefined || year > 0 ? year : 1 - year,
    isoYear: year,
    month: iso.monthCode ? +iso.monthCode.slice(1, 3) : undefined,
    day: iso.day,
    dayOfYear: iso.dayOfYear,
    weekday: dayOfWeek && dayOfWeek % 7,
    hour: iso.hour,
    minute: iso.minute,
    second: iso.second,
    nanosecond: millisecond === undefined ? undefined : millisecond * 1e6 + iso.microsecond! * 1e3 + iso.nanosecond!,
    epochMillisecond: millis,
    epochSecond: millis && Math.floor(millis / 1000),
    offset,
    zoneName: timeZoneId ? () => zoneName(timeZoneId) : undefined,
  };
}

function shortZoneName(zone: Zone, millis: number, offset: number, { conventions: { tag, data } }: Context): string {
  return zoneText(tag, zone, 'short', isDaylight(zone, millis) ? 'daylight' : 'standard', offset, data);
}
