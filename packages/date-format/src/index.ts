export type {
  CalendarData,
  CalendarsData,
  CalendarSystemData,
  DateNames,
  DatesData,
  DateStyle,
  DayPeriod,
  StockPatterns,
  WeekData,
} from './locale-data/dates/dates.js';
export { hasDateData } from './locale-data/dates/available.js';
export type { ZoneNames, ZoneNameSet, ZonesData } from './locale-data/zones/zones.js';
export type { TimeZoneLike } from './arithmetic/zones/zone.js';
export type { CalendarBuilder } from './classes/calendar/builder.js';
export { GregorianCalendar } from './classes/calendar/calendar.js';
export { Calendar } from './classes/calendar/with-builder.js';
export type { CalendarInstant } from './classes/calendar/instant.js';
export type { CalendarType } from './arithmetic/fields/rules.js';
export { SimpleTimeZone } from './classes/time-zone/simple-time-zone.js';
export { TimeZone } from './classes/time-zone/time-zone.js';
export { createDateFormatter } from './functions/formatter.js';
export type { DateFormatter } from './functions/java-formatter.js';
export { minguoCalendar, persianCalendar, ummAlQuraCalendar } from './functions/calendars.js';
export type { DateValue, TemporalLike } from './arithmetic/moment.js';
export type { DateCalendar, DateFormatOptions } from './functions/calendar-option.js';
export { DateFormat, SimpleDateFormat } from './classes/date-format/date-format.js';
export { DateNumberFormat } from './classes/date-format/date-number-format.js';
export type { DateFormatField } from './classes/date-format/field.js';
export type { IntegerFormat } from './classes/date-format/number-format.js';
export { DateFormatSymbols } from './classes/date-format/symbols.js';
export { createDateParser, type DateParser, type DateParseResult, type DateParserOptions } from './functions/parser.js';
