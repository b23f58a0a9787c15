import { outOfRange, rangeError } from '@x/base';
import { monthStart } from '../../arithmetic/days.js';
import { fieldOf, type TemporalField } from '../model/chrono-field.js';
import type { Counting, DateTimeField } from '../model/fields.js';
import * as fields from '../model/fields.js';
import { dateView, type View, wallMillis } from '../model/value.js';
import type { Pool } from '../read/pool.js';
import { offsetOf, type Resolved } from '../resolve/resolve.js';
import { missingField } from '../write/layout.js';

/** Java's way to ask a parsed text for its fields. They are those of the formatter's chronology. */
export interface TemporalAccessor {
  /** Whether the field was read, or follows from the date, the time or the instant that was. */
  isSupported(field: TemporalField | null): boolean;
  /** @throws RangeError `MISSING_FIELD` unless it is supported, and `OUT_OF_RANGE` for a value past 2^53. */
  getLong(field: TemporalField): number;
  /** As `getLong`, but the field's range must fit Java's `int`, and hold the value. @throws RangeError */
  get(field: TemporalField): number;
}

/** A field's value, or `undefined` where it is not supported. */
export type FieldValues = (field: DateTimeField) => number | undefined;

const MAX_INT = 0x7fffffff;

export function supports(field: TemporalField | null, valueOf: FieldValues): boolean {
  return field !== null && valueOf(fieldOf(field)) !== undefined;
}

export function longOf(field: TemporalField, valueOf: FieldValues): number {
  const value = valueOf(fieldOf(field));
  if (value === undefined) throw missingField(`The text neither has nor implies ${field}`);
  if (!Number.isSafeInteger(value)) throw outOfRange(field, 'an integer that a number holds exactly', value);
  return value;
}

export function intOf(field: TemporalField, valueOf: FieldValues): number {
  const value = longOf(field, valueOf);
  const { min, max } = fieldOf(field);
  if (max > MAX_INT) throw rangeError(`${field} may be too large for get: call getLong`, 'OUT_OF_RANGE');
  if (value < min || value > max) throw outOfRange(field, `from ${min} to ${max}`, value);
  return value;
}

/** A field as it stands in the pool. As in Java, the fields of a quarter also follow from others there. */
export function pooledValue(field: DateTimeField, pool: Pool): number | undefined {
  const [year, month, dayOfYear] = [pool.get(fields.YEAR), pool.get(fields.MONTH), pool.get(fields.DAY_OF_YEAR)];
  if (pool.has(field) || month === undefined) return pool.get(field);
  if (field === fields.QUARTER) return Math.trunc((month + 2) / 3);
  if (field !== fields.DAY_OF_QUARTER || year === undefined || dayOfYear === undefined) return undefined;
  return monthStart(year, 0) + dayOfYear - monthStart(year, Math.trunc((month - 1) / 3) * 3);
}

/** `rest` has the fields that made no date or time. */
export function resolvedValue(
  field: DateTimeField,
  resolved: Resolved,
  rest: Pool,
  counting: Counting,
): number | undefined {
  return pooledValue(field, rest) ?? field.valueIn(resolvedView(resolved, rest), counting);
}

function resolvedView(resolved: Resolved, rest: Pool): View {
  const { epochDay, nanoOfDay, statedOffset } = resolved;
  const view: View = epochDay === undefined ? {} : dateView(epochDay);
  view.offset = statedOffset;
  if (nanoOfDay === undefined) {
    // A count of seconds implies its fraction.
    const hasSeconds = rest.has(fields.INSTANT_SECONDS) || rest.has(fields.SECOND);
    if (hasSeconds) view.nanoOfSecond = rest.get(fields.NANO_OF_SECOND) ?? 0;
    return view;
  }
  view.nanoOfDay = nanoOfDay;
  view.nanoOfSecond = nanoOfDay % 1e9;
  if (epochDay === undefined) return view;
  const wall = wallMillis(epochDay, nanoOfDay);
  const offset = offsetOf(resolved, wall);
  if (offset !== undefined) view.millis = wall - offset;
  return view;
}
