export { DateTimeFormatterBuilder } from './builder.js';
export { ChronoField, IsoFields, type TemporalField } from './chrono-field.js';
export { DecimalStyle } from './decimal-style.js';
export { DateTimeFormatter } from './formatter.js';
export type { ParsedDateTime, UnresolvedFields } from './parsed.js';
export type { TemporalQuery } from './query.js';
export { FormatStyle, ResolverStyle, SignStyle, TextStyle } from './styles.js';
