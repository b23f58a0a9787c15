import { checkString, type EnumMethods, enumOf, outOfRange } from '@x/base';
import * as fields from './fields.js';
import type { DateTimeField } from './fields.js';

/** A field of a date or time, for a `DateTimeFormatterBuilder`. Months and weekdays count from 1, Monday first. */
export type ChronoField =
  | 'NANO_OF_SECOND'
  | 'NANO_OF_DAY'
  | 'MICRO_OF_SECOND'
  | 'MICRO_OF_DAY'
  | 'MILLI_OF_SECOND'
  | 'MILLI_OF_DAY'
  | 'SECOND_OF_MINUTE'
  | 'SECOND_OF_DAY'
  | 'MINUTE_OF_HOUR'
  | 'MINUTE_OF_DAY'
  | 'HOUR_OF_AMPM'
  | 'CLOCK_HOUR_OF_AMPM'
  | 'HOUR_OF_DAY'
  | 'CLOCK_HOUR_OF_DAY'
  | 'AMPM_OF_DAY'
  | 'DAY_OF_WEEK'
  | 'ALIGNED_DAY_OF_WEEK_IN_MONTH'
  | 'ALIGNED_DAY_OF_WEEK_IN_YEAR'
  | 'DAY_OF_MONTH'
  | 'DAY_OF_YEAR'
  | 'EPOCH_DAY'
  | 'ALIGNED_WEEK_OF_MONTH'
  | 'ALIGNED_WEEK_OF_YEAR'
  | 'MONTH_OF_YEAR'
  | 'PROLEPTIC_MONTH'
  | 'YEAR_OF_ERA'
  | 'YEAR'
  | 'ERA'
  | 'INSTANT_SECONDS'
  | 'OFFSET_SECONDS';

/** The quarters and weeks of ISO 8601, for a `DateTimeFormatterBuilder`. */
export type IsoFields = 'DAY_OF_QUARTER' | 'QUARTER_OF_YEAR' | 'WEEK_OF_WEEK_BASED_YEAR' | 'WEEK_BASED_YEAR';

export type TemporalField = ChronoField | IsoFields;

const CHRONO_FIELDS: Readonly<Record<ChronoField, DateTimeField>> = /* @__PURE__ */ (() => ({
  NANO_OF_SECOND: fields.NANO_OF_SECOND,
  NANO_OF_DAY: fields.NANO_OF_DAY,
  MICRO_OF_SECOND: fields.MICRO_OF_SECOND,
  MICRO_OF_DAY: fields.MICRO_OF_DAY,
  MILLI_OF_SECOND: fields.MILLI_OF_SECOND,
  MILLI_OF_DAY: fields.MILLI_OF_DAY,
  SECOND_OF_MINUTE: fields.SECOND,
  SECOND_OF_DAY: fields.SECOND_OF_DAY,
  MINUTE_OF_HOUR: fields.MINUTE,
  MINUTE_OF_DAY: fields.MINUTE_OF_DAY,
  HOUR_OF_AMPM: fields.HOUR_OF_AM_PM,
  CLOCK_HOUR_OF_AMPM: fields.CLOCK_HOUR_OF_AM_PM,
  HOUR_OF_DAY: fields.HOUR,
  CLOCK_HOUR_OF_DAY: fields.CLOCK_HOUR,
  AMPM_OF_DAY: fields.AM_PM,
  DAY_OF_WEEK: fields.DAY_OF_WEEK,
  ALIGNED_DAY_OF_WEEK_IN_MONTH: fields.ALIGNED_DAY_IN_MONTH,
  ALIGNED_DAY_OF_WEEK_IN_YEAR: fields.ALIGNED_DAY_IN_YEAR,
  DAY_OF_MONTH: fields.DAY,
  DAY_OF_YEAR: fields.DAY_OF_YEAR,
  EPOCH_DAY: fields.EPOCH_DAY,
  ALIGNED_WEEK_OF_MONTH: fields.ALIGNED_WEEK_OF_MONTH,
  ALIGNED_WEEK_OF_YEAR: fields.ALIGNED_WEEK_OF_YEAR,
  MONTH_OF_YEAR: fields.MONTH,
  PROLEPTIC_MONTH: fields.PROLEPTIC_MONTH,
  YEAR_OF_ERA: fields.YEAR_OF_ERA,
  YEAR: fields.YEAR,
  ERA: fields.ERA,
  INSTANT_SECONDS: fields.INSTANT_SECONDS,
  OFFSET_SECONDS: fields.OFFSET_SECONDS,
}))();

const ISO_FIELDS: Readonly<Record<IsoFields, DateTimeField>> = /* @__PURE__ */ (() => ({
  DAY_OF_QUARTER: fields.DAY_OF_QUARTER,
  QUARTER_OF_YEAR: fields.QUARTER,
  WEEK_OF_WEEK_BASED_YEAR: fields.ISO_WEEK,
  WEEK_BASED_YEAR: fields.ISO_WEEK_YEAR,
}))();

/** The fields whose last value depends on the date, as that of a month's days does. */
const UNEVEN: readonly TemporalField[] = [
  'DAY_OF_MONTH',
  'DAY_OF_YEAR',
  'ALIGNED_WEEK_OF_MONTH',
  'YEAR_OF_ERA',
  'DAY_OF_QUARTER',
  'WEEK_OF_WEEK_BASED_YEAR',
];

export const ChronoField: { readonly [Name in ChronoField]: Name } & EnumMethods<ChronoField> =
  /* @__PURE__ */ constantsFor(CHRONO_FIELDS);

export const IsoFields: { readonly [Name in IsoFields]: Name } & EnumMethods<IsoFields> =
  /* @__PURE__ */ constantsFor(ISO_FIELDS);

function constantsFor<Names extends string>(
  table: Readonly<Record<Names, unknown>>,
): { readonly [Name in Names]: Name } & EnumMethods<Names> {
  const constants = Object.fromEntries(Object.keys(table).map((name) => [name, name]));
  return enumOf(constants as { readonly [Name in Names]: Name });
}

export function fieldOf(field: TemporalField): DateTimeField {
  checkString('field', field);
  if (Object.hasOwn(CHRONO_FIELDS, field)) return CHRONO_FIELDS[field as ChronoField];
  if (Object.hasOwn(ISO_FIELDS, field)) return ISO_FIELDS[field as IsoFields];
  throw outOfRange('field', 'a constant of ChronoField or IsoFields', field);
}

/** A field that can be shown as a fraction of its range. */
export function evenFieldOf(field: TemporalField): DateTimeField {
  if (UNEVEN.includes(field)) throw outOfRange('field', 'one with a fixed range, such as NANO_OF_SECOND', field);
  return fieldOf(field);
}
