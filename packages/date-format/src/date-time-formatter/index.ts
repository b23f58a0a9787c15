export { DateTimeFormatterBuilder } from './classes/builder.js';
export { ChronoField, IsoFields, type TemporalField } from './model/chrono-field.js';
export {
  Chronology,
  HijrahChronology,
  IsoChronology,
  JapaneseChronology,
  MinguoChronology,
  ThaiBuddhistChronology,
} from './classes/chronologies.js';
export { DecimalStyle } from './classes/decimal-style.js';
export { DateTimeFormatter } from './classes/formatter.js';
export type { TemporalAccessor } from './result/accessor.js';
export type { ParsedDateTime, UnresolvedFields } from './result/parsed-date-time.js';
export type { TemporalQuery } from './result/query.js';
export { FormatStyle, ResolverStyle, SignStyle, TextStyle } from './model/styles.js';
