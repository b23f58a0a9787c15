import { outOfRange } from '@x/base';
import { writeString } from '@x/format';
import { PROLEPTIC, splitDay } from '../../arithmetic/days.js';
import { MAX_MILLIS } from '../../arithmetic/zones/offsets.js';
import { wallOffset } from '../../arithmetic/zones/wall-time.js';
import type { TimeZoneLike, Zone } from '../../arithmetic/zones/zone.js';
import type { TemporalField } from '../model/chrono-field.js';
import type { ChronologyRules } from '../model/chronology.js';
import type { Field, FieldName } from '../model/field-names.js';
import {
  AM_PM,
  type Counting,
  DAY,
  HOUR,
  HOUR_OF_AM_PM,
  INSTANT_SECONDS,
  MINUTE,
  MONTH,
  NANO_OF_SECOND,
  SECOND,
  YEAR,
} from '../model/fields.js';
import { NUMERIC_OFFSET, writeOffset } from '../model/offset-text.js';
import { standardLayout, type StandardName } from '../model/standards.js';
import { dateView, type View, wallMillis } from '../model/value.js';
import { contextOf, NO_LOCALE } from '../model/words.js';
import { resolveZoneId } from '../model/zone-id.js';
import type { Pool } from '../read/pool.js';
import type { Reading } from '../read/state.js';
import { offsetOf, type Resolved, resolveLoneInstant } from '../resolve/resolve.js';
import { bindWriter, missingField } from '../write/layout.js';
import {
  type FieldValues,
  intOf,
  longOf,
  pooledValue,
  resolvedValue,
  supports,
  type TemporalAccessor,
} from './accessor.js';

/**
 * What a text said, as fields that `Temporal.PlainDate.from` and its kin accept. Only what was read is there. A field
 * that made no date or time is kept under its own name: `EEE` alone gives `{ dayOfWeek: 3 }`.
 */
export interface ParsedDateTime extends Readonly<Partial<Record<Field, number>>>, TemporalAccessor {
  readonly millisecond?: number;
  readonly microsecond?: number;
  readonly nanosecond?: number;
  readonly dayOfQuarter?: number;
  readonly alignedWeekOfYear?: number;
  readonly alignedDayOfWeekInMonth?: number;
  readonly alignedDayOfWeekInYear?: number;
  /** `islamic-umalqura` beside part of a Hijrah date, which has no ISO year, month or day. A whole date is in ISO. */
  readonly calendar?: string;
  /** As in `+01:00`. */
  readonly offset?: string;
  /** The zone that was read, or else the formatter's. It is the offset where there is none, or the two disagree. */
  readonly timeZone?: string;
  /** Whole days by which a time without a date overflowed: 1 for `24:00`. */
  readonly excessDays?: number;
  /**
   * The instant, to the millisecond. A date alone is the start of its day. Where neither the text nor the formatter
   * gave a zone or an offset, `timeZone` serves, and else the default zone.
   * @throws RangeError `MISSING_FIELD` without a whole date, or with part of a time.
   */
  toDate(timeZone?: TimeZoneLike): Date;
  /** ISO 8601, which `Temporal.Instant.from` reads when there is an offset or a zone. */
  toString(): string;
}

/** The fields of a text as they stand in it: none is checked, combined or worked out. */
export interface UnresolvedFields extends Readonly<Partial<Record<FieldName, number>>> {
  /** The id of the zone that was read. */
  readonly timeZone?: string;
}

type Members = { -readonly [Name in keyof ParsedDateTime | FieldName]?: unknown };

export function toUnresolved({ pool, clues: { zone } }: Reading): UnresolvedFields & TemporalAccessor {
  const members: Members = Object.fromEntries(pool.entries().map(([field, value]) => [field.name, value]));
  if (zone) members.timeZone = zone.id;
  addAccessor(members, (field) => pooledValue(field, pool));
  return members as UnresolvedFields & TemporalAccessor;
}

/** The reading's pool has the fields that made no date or time. The members of a lone instant are its own. */
export function toParsed(resolved: Resolved, reading: Reading, counting: Counting): ParsedDateTime {
  const rest = reading.pool;
  const isLoneInstant = rest.has(INSTANT_SECONDS);
  const shown = isLoneInstant ? resolveLoneInstant(reading, resolved) : resolved;
  const { epochDay, nanoOfDay, excessDays, offset, zone } = shown;
  const parsed = dateAndTime(epochDay, nanoOfDay);
  if (rest.size > 0 && !isLoneInstant) addRest(parsed, rest, counting.chronology);
  if (excessDays !== 0) parsed.excessDays = excessDays;
  if (offset !== undefined) parsed.offset = writeOffset(offset / 1000, NUMERIC_OFFSET);
  if (zone || offset !== undefined) parsed.timeZone = zone ? temporalId(zone) : parsed.offset;

  addMethod(parsed, 'toDate', (timeZone?: TimeZoneLike) => toDate(shown, rest, timeZone));
  addMethod(parsed, 'toString', () => isoText(shown) ?? JSON.stringify(parsed));
  addAccessor(parsed, (field) => resolvedValue(field, resolved, rest, counting));
  return parsed as ParsedDateTime;
}

function addAccessor(members: Members, valueOf: FieldValues): void {
  addMethod(members, 'get', (field: TemporalField) => intOf(field, valueOf));
  addMethod(members, 'getLong', (field: TemporalField) => longOf(field, valueOf));
  addMethod(members, 'isSupported', (field: TemporalField | null) => supports(field, valueOf));
}

/** It is not enumerable, so that the result compares, spreads and serializes as its fields alone. */
function addMethod(parsed: Members, name: string, value: unknown): void {
  Object.defineProperty(parsed, name, { value });
}

/** Each shape is one literal, which an engine makes much faster than an object that grows. */
function dateAndTime(epochDay: number | undefined, nanoOfDay: number | undefined): Members {
  if (epochDay === undefined) return nanoOfDay === undefined ? {} : timeMembers(nanoOfDay);
  const { year, month, day } = splitDay(epochDay, PROLEPTIC);
  if (nanoOfDay === undefined) return { year, month: month + 1, day };
  const { hour, minute, second, millisecond, microsecond, nanosecond } = timeMembers(nanoOfDay);
  return { year, month: month + 1, day, hour, minute, second, millisecond, microsecond, nanosecond };
}

function timeMembers(nanoOfDay: number): Members {
  const seconds = Math.floor(nanoOfDay / 1e9);
  const { millisecond, microsecond, nanosecond } = fractionMembers(nanoOfDay - seconds * 1e9);
  const minutes = Math.floor(seconds / 60);
  return {
    hour: Math.floor(minutes / 60),
    minute: minutes % 60,
    second: seconds % 60,
    millisecond,
    microsecond,
    nanosecond,
  };
}

function fractionMembers(nanos: number): Members {
  const micros = Math.floor(nanos / 1000);
  const millisecond = Math.floor(micros / 1000);
  return { millisecond, microsecond: micros - millisecond * 1000, nanosecond: nanos - micros * 1000 };
}

function addRest(parsed: Members, rest: Pool, { calendar }: ChronologyRules): void {
  const { yearsAhead = 0 } = calendar;
  if (calendar.yearsAhead === undefined && [YEAR, MONTH, DAY].some((field) => rest.has(field)))
    parsed.calendar = calendar.id;
  for (const [field, value] of rest.entries()) {
    if (field === NANO_OF_SECOND) Object.assign(parsed, fractionMembers(value));
    else parsed[field.name] = field === YEAR ? value - yearsAhead : value;
  }
}

/** Temporal has neither Z nor GMT+01:00 as the name of a zone. */
function temporalId(zone: Zone): string {
  const isNamed = zone.hostId !== undefined || zone.id === 'UTC' || zone.id === 'GMT';
  return isNamed ? zone.id : writeOffset(zone.offsetAt(0) / 1000, NUMERIC_OFFSET);
}

function toDate(resolved: Resolved, rest: Pool, timeZone: TimeZoneLike | undefined): Date {
  const { epochDay, nanoOfDay } = resolved;
  if (epochDay === undefined) throw missingField('A Date needs a year, month and day, which the text lacks');
  if (nanoOfDay === undefined && hasPartOfTime(rest)) {
    throw missingField('A Date needs a whole time or none, and the text has part of one, such as h without a');
  }
  // The argument is checked even where it does not serve.
  const given = timeZone === undefined ? undefined : resolveZoneId(timeZone);
  const wall = wallMillis(epochDay, nanoOfDay ?? 0);
  const shift = offsetOf(resolved, wall) ?? wallOffset((given ?? resolveZoneId(undefined)).offsetAt, wall, false);
  const millis = wall - shift;
  if (Math.abs(millis) > MAX_MILLIS) throw outOfRange('date', 'a valid date', millis, 'INVALID_DATE');
  return new Date(millis);
}

function hasPartOfTime(rest: Pool): boolean {
  return [AM_PM, HOUR, HOUR_OF_AM_PM, MINUTE, SECOND, NANO_OF_SECOND].some((field) => rest.has(field));
}

/** `undefined` without a date or a time. */
function isoText(resolved: Resolved): string | undefined {
  const { epochDay, nanoOfDay, offset } = resolved;
  const write = (name: StandardName, view: View): string =>
    writeString(bindWriter(standardLayout(name), contextOf(NO_LOCALE)), view);
  if (nanoOfDay === undefined) return epochDay === undefined ? undefined : write('ISO_LOCAL_DATE', dateView(epochDay));
  const time: View = { nanoOfDay, nanoOfSecond: nanoOfDay % 1e9, offset };
  if (epochDay === undefined) return write('ISO_TIME', time);
  time.offset = offsetOf(resolved, wallMillis(epochDay, nanoOfDay));
  return write('ISO_DATE_TIME', { ...dateView(epochDay), ...time });
}
