import { outOfRange } from '@x/base';
import { DAY_MS, floorMod, monthStart, PROLEPTIC, splitDay, splitTime, type WallTime } from '../../arithmetic/days.js';
import { type PlainFields, toMillis } from '../../arithmetic/moment.js';
import type { Zone } from '../../arithmetic/zones/zone.js';
import { resolveZoneId } from './zone-id.js';

/** What a value has to show. Whatever is absent, it lacks. */
export interface View {
  /** With it, `year` and `month` and `day` are there too. */
  date?: WallTime;
  year?: number | undefined;
  month?: number | undefined;
  day?: number | undefined;
  /** The id of the calendar that part of a date is in, if that has other months than ISO's. */
  calendar?: string;
  nanoOfDay?: number;
  nanoOfSecond?: number;
  /** The instant, rounded down. */
  millis?: number;
  /** In milliseconds. */
  offset?: number | undefined;
  zone?: Zone | undefined;
}

/** The members of Temporal's classes, and of a parsed date, that are read. */
interface Shape extends PlainFields {
  readonly epochNanoseconds?: bigint;
  readonly timeZoneId?: string;
  readonly offsetNanoseconds?: number;
  readonly month?: number;
  readonly microsecond?: number;
  readonly nanosecond?: number;
  readonly calendar?: unknown;
  readonly offset?: unknown;
  readonly timeZone?: unknown;
  readonly toDate?: unknown;
}

/** An instant moves into the `override` zone. A plain value stays as it is, and gains the zone but no offset. */
export function viewOf(value: unknown, override: Zone | undefined, name = 'value'): View {
  const shape = (value ?? {}) as Shape;
  const { epochNanoseconds: nanos, timeZoneId } = shape;
  if (typeof nanos === 'bigint') {
    const finer = floorMod(Number(nanos % 1_000_000n), 1e6);
    const millis = Number((nanos - BigInt(finer)) / 1_000_000n);
    if (override || timeZoneId === undefined) return instantView(millis, finer, override);
    // A polyfill may have rules of its own, so the value's offset holds.
    return instantView(millis, finer, resolveZoneId(timeZoneId), shape.offsetNanoseconds);
  }
  if (isParsed(shape)) return parsedView(shape, override);
  if ((shape.monthCode ?? shape.nanosecond) !== undefined) return plainView(shape, override);
  return instantView(toMillis(value, name), 0, override ?? resolveZoneId(undefined));
}

/** Other libraries' dates have a `toDate` too, but they inherit it. */
function isParsed(shape: Shape): boolean {
  return typeof shape.toDate === 'function' && Object.getOwnPropertyDescriptor(shape, 'toDate')?.enumerable === false;
}

/** What a formatter read. With a date, a time and a zone it is an instant. */
function parsedView(parsed: Shape, override: Zone | undefined): View {
  const zone = typeof parsed.timeZone === 'string' ? resolveZoneId(parsed.timeZone) : undefined;
  const view = plainView(parsed, override ?? zone);
  if (zone && view.date && view.nanoOfDay !== undefined) {
    const instant = (parsed.toDate as () => Date)();
    return instantView(instant.getTime(), view.nanoOfDay % 1e6, override ?? zone);
  }
  if (typeof parsed.calendar === 'string') view.calendar = parsed.calendar;
  if (typeof parsed.offset === 'string') view.offset = resolveZoneId(parsed.offset).offsetAt(0);
  return view;
}

export function instantView(millis: number, finer: number, zone: Zone | undefined, offsetNanos?: number): View {
  if (!zone) return { millis, nanoOfSecond: floorMod(millis, 1000) * 1e6 + finer };
  const offset = offsetNanos === undefined ? zone.offsetAt(millis) : offsetNanos / 1e6;
  const date = splitTime(millis + offset, PROLEPTIC);
  const nanoOfDay = date.millisOfDay * 1e6 + finer;
  const nanoOfSecond = (date.millisOfDay % 1000) * 1e6 + finer;
  return { date, year: date.year, month: date.month + 1, day: date.day, nanoOfDay, nanoOfSecond, millis, offset, zone };
}

export function dateView(epochDay: number): View {
  const date = splitDay(epochDay, PROLEPTIC);
  return { date, year: date.year, month: date.month + 1, day: date.day };
}

function plainView(value: Shape, zone: Zone | undefined): View {
  const fields = value.withCalendar?.('iso8601') ?? value;
  const { calendarId = 'iso8601', year, monthCode, day, hour } = fields;
  if (calendarId !== 'iso8601' && calendarId !== 'gregory') throw outOfRange('value.calendarId', 'iso8601', calendarId);
  const month = monthCode ? Number(monthCode.slice(1)) : fields.month;
  const view: View =
    year !== undefined && month && day ? dateView(monthStart(year, month - 1) + day - 1) : { year, month, day };
  view.zone = zone;
  if (hour !== undefined) {
    const { minute = 0, second = 0, millisecond = 0, microsecond = 0, nanosecond = 0 } = fields;
    view.nanoOfSecond = millisecond * 1e6 + microsecond * 1e3 + nanosecond;
    view.nanoOfDay = ((hour * 60 + minute) * 60 + second) * 1e9 + view.nanoOfSecond;
  }
  return view;
}

/** Epoch milliseconds as if the wall clock were in UTC. */
export function wallMillis(epochDay: number, nanoOfDay: number): number {
  return epochDay * DAY_MS + Math.floor(nanoOfDay / 1e6);
}
