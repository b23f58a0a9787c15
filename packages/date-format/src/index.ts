export type {
  CalendarData,
  DateNames,
  DatesData,
  DateStyle,
  DayPeriod,
  StockPatterns,
  WeekData,
} from './data/dates.js';
export { hasDateData } from './data/available.js';
export type { ZoneNames, ZoneNameSet, ZonesData } from './data/zones.js';
export type { TimeZoneLike } from './zone/zone.js';
export type { CalendarBuilder } from './calendar/builder.js';
export { GregorianCalendar } from './calendar/calendar.js';
export { Calendar } from './calendar/with-builder.js';
export type { CalendarInstant } from './calendar/instant.js';
export type { CalendarType } from './calendar/rules.js';
export { SimpleTimeZone } from './zone/simple-time-zone.js';
export { TimeZone } from './zone/time-zone.js';
export { createDateFormatter, type DateFormatter } from './formatter.js';
export type { DateValue, TemporalLike } from './moment.js';
export type { DateFormatOptions } from './options.js';
export { DateFormat, SimpleDateFormat } from './classes/date-format.js';
export { DateNumberFormat } from './classes/date-number-format.js';
export type { DateFormatField } from './classes/field.js';
export type { IntegerFormat } from './classes/number-format.js';
export { DateFormatSymbols } from './classes/symbols.js';
export { createDateParser, type DateParser, type DateParseResult, type DateParserOptions } from './parser.js';
