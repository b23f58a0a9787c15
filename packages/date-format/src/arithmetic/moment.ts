import { outOfRange, wrongType } from '@x/base';
import { DAY_MS, monthStart, PROLEPTIC, splitTime, type WallTime } from './days.js';
import type { CalendarRules } from './fields/rules.js';
import { MAX_MILLIS } from './zones/offsets.js';
import { resolveZone, type TimeZoneLike, utilOffset, type Zone } from './zones/zone.js';

/** A Temporal value, known by its shape so that any polyfill serves. */
export type TemporalLike =
  | { readonly epochMilliseconds: number }
  | { readonly calendarId: string; readonly monthCode: string }
  | { readonly hour: number; readonly nanosecond: number };

/** A `Date`, milliseconds since 1970, or a Temporal instant, date or time. */
export type DateValue = Date | number | bigint | TemporalLike;

/** A value as one zone and one calendar see it. */
export interface Moment {
  readonly millis: number;
  readonly offset: number;
  readonly time: WallTime;
  readonly zone: Zone;
  readonly rules: CalendarRules;
  /** The value lacks its year or its day, so it stands for no date in a calendar with other months. */
  readonly isPartial?: boolean;
}

/** The members of Temporal's plain dates and times that are read. */
export interface PlainFields {
  readonly withCalendar?: (calendar: string) => this;
  readonly calendarId?: string;
  readonly year?: number;
  readonly monthCode?: string;
  readonly day?: number;
  readonly hour?: number;
  readonly minute?: number;
  readonly second?: number;
  readonly millisecond?: number;
}

/** The epoch milliseconds of a value that is an instant. `name` is the argument's, for the error. */
export function toMillis(value: unknown, name = 'date'): number {
  const instant = value as { getTime?(): unknown; epochMilliseconds?: unknown } | null | undefined;
  const millis =
    instant?.getTime?.() ?? instant?.epochMilliseconds ?? (typeof value === 'bigint' ? Number(value) : value);
  if (typeof millis !== 'number') throw wrongType(name, 'a Date, epoch milliseconds or a Temporal value', value);
  const isValid = Math.abs(millis) <= MAX_MILLIS;
  if (!isValid) throw outOfRange(name, 'a valid date', millis, 'INVALID_DATE');
  return Math.trunc(millis);
}

/** Whether a value is a Temporal date or time that belongs to no zone. */
export function isPlain(value: unknown): boolean {
  const fields = value as (PlainFields & { epochMilliseconds?: number }) | null | undefined;
  return (fields?.monthCode ?? fields?.hour) !== undefined && fields!.epochMilliseconds === undefined;
}

/** `value`, if it is one that a date can be written for. `name` is the argument's, for the error. */
export function checkDateValue(name: string, value: unknown): DateValue {
  if (!isPlain(value)) toMillis(value, name);
  return value as DateValue;
}

/** Places values in `timeZone`. Without one, a `Temporal.ZonedDateTime` stays in its own, and others take the default. */
export function locator(timeZone: TimeZoneLike | undefined, rules: CalendarRules): (value: DateValue) => Moment {
  const zone = resolveZone(timeZone);
  if (timeZone) return (value) => momentOf(value, zone, rules);
  return (value) => {
    const ownZone = (value as { timeZoneId?: string } | null)?.timeZoneId;
    return momentOf(value, ownZone ? resolveZone(ownZone) : zone, rules);
  };
}

export function momentOf(value: DateValue, zone: Zone, rules: CalendarRules): Moment {
  if (isPlain(value)) return plainMoment(value as PlainFields, zone, rules);
  const millis = toMillis(value);
  const offset = utilOffset(zone, millis);
  return { millis, offset, time: splitTime(millis + offset, rules.changeDay), zone, rules };
}

/** A plain value shows its own fields, even in a daylight-saving gap or before 1582. */
function plainMoment(value: PlainFields, zone: Zone, rules: CalendarRules): Moment {
  const fields = value.withCalendar?.('iso8601') ?? value;
  const { calendarId = 'iso8601', monthCode = 'M01', day = 1, hour = 0, minute = 0, second = 0 } = fields;
  if (calendarId !== 'iso8601') throw outOfRange('date.calendarId', 'iso8601', calendarId);
  // 1972 has a 29 February.
  const epochDay = monthStart(fields.year ?? 1972, Number(monthCode.slice(1)) - 1) + day - 1;
  const wall = toMillis(epochDay * DAY_MS + ((hour * 60 + minute) * 60 + second) * 1000 + (fields.millisecond ?? 0));
  const offset = utilOffset(zone, wall - utilOffset(zone, wall));
  const time = splitTime(wall, PROLEPTIC);
  const isPartial = fields.year === undefined || fields.day === undefined;
  return { millis: wall - offset, offset, time, zone, rules: { ...rules, changeDay: PROLEPTIC }, isPartial };
}
