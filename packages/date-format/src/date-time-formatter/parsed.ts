import { writeString } from '@x/format/internal';
import { toMillis } from '../moment.js';
import { wallOffset } from '../zone/wall-time.js';
import type { TimeZoneLike, Zone } from '../zone/zone.js';
import { fieldReader, ISO_RULES } from './fields.js';
import type { Field } from './model.js';
import type { Found } from './reading.js';
import { ISO_OFFSET, standardLayout } from './standards.js';
import { type View, wallMillis } from './value.js';
import { bindWriter, missingField } from './write.js';
import { resolveZoneId, writeOffset } from './zone-id.js';

/**
 * What a text said, as fields that `Temporal.PlainDate.from` and its kin accept. Only what was read is there. A field
 * that made no date or time is kept under its own name: `EEE` alone gives `{ dayOfWeek: 3 }`.
 */
export interface ParsedDateTime extends Readonly<Partial<Record<Field, number>>> {
  readonly millisecond?: number;
  readonly microsecond?: number;
  readonly nanosecond?: number;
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

const TIME_FIELDS = /^(amPm|hour|clockHour|minute|second|nano)/;

/** `rest` has the fields that `view` did not take up. */
export function toParsed(view: View, rest: Found['fields'], excessDays: number): ParsedDateTime {
  const { date, nanoOfDay, offset, zone } = view;
  const parsed: Record<string, number | string> = Object.fromEntries(rest);
  const nanos = view.nanoOfSecond ?? rest.get('nanoOfSecond');
  delete parsed.nanoOfSecond;
  const shown: Field[] = [...(date ? DATE : []), ...(nanoOfDay === undefined ? [] : TIME)];
  for (const field of shown) parsed[field] = fieldReader(field)(view, ISO_RULES)!;
  if (nanos !== undefined) {
    parsed.millisecond = Math.floor(nanos / 1e6);
    parsed.microsecond = Math.floor(nanos / 1e3) % 1e3;
    parsed.nanosecond = nanos % 1e3;
  }
  if (excessDays) parsed.excessDays = excessDays;
  // Temporal has neither Z nor GMT+01:00 as the name of a zone.
  const temporalOffset = (millis: number): string => writeOffset(millis, { ...ISO_OFFSET, zero: '+00:00' });
  if (offset !== undefined) parsed.offset = parsed.timeZone = temporalOffset(offset);
  if (zone) parsed.timeZone = zone.hostId || /^(UTC|GMT)$/.test(zone.id) ? zone.id : temporalOffset(zone.offsetAt(0));

  const offsetIn = (fallback: Zone): number =>
    offset ?? wallOffset((zone ?? fallback).offsetAt, wallMillis(date!.epochDay, nanoOfDay ?? 0), false);
  const toDate = (timeZone?: TimeZoneLike): Date => {
    if (!date) throw missingField('A Date needs a year, month and day, which the text lacks');
    if (nanoOfDay === undefined && [...rest.keys()].some((field) => TIME_FIELDS.test(field))) {
      throw missingField('A Date needs a whole time or none, and the text has part of one, such as h without a');
    }
    return new Date(toMillis(wallMillis(date.epochDay, nanoOfDay ?? 0) - offsetIn(resolveZoneId(timeZone))));
  };
  const toString = (): string => {
    if (nanoOfDay === undefined) return date ? isoText('ISO_LOCAL_DATE', view) : JSON.stringify(parsed);
    if (!date) return isoText('ISO_TIME', view);
    return isoText('ISO_DATE_TIME', { ...view, zone: undefined, ...(zone && { offset: offsetIn(zone) }) });
  };
  // Not enumerable, so that the result compares, spreads and serializes as its fields alone.
  return Object.defineProperties(parsed, {
    toDate: { value: toDate },
    toString: { value: toString },
  }) as unknown as ParsedDateTime;
}

const DATE: readonly Field[] = ['year', 'month', 'day'];
const TIME: readonly Field[] = ['hour', 'minute', 'second'];

function isoText(name: 'ISO_LOCAL_DATE' | 'ISO_TIME' | 'ISO_DATE_TIME', view: View): string {
  return writeString(bindWriter(standardLayout(name), 'und'), view);
}
