// For the other @x packages, which pin this one's exact version. No promise covers these names.

// A compiled catalog resolves each date format at build time, and binds the JSON at run time. A spec that has a
// `calendar` needs `calendarFields` among the extras, one that has `zones` needs `zoneFields`, and one that has a
// `system` needs that calendar's fields.
export { resolveDateFormat } from './engines/spec/resolve.js';
export { bindDateFormat } from './engines/spec/bind.js';
export { calendarFields } from './engines/write/calendar-fields.js';
export { specZoneFields as zoneFields } from './engines/spec/zone-fields.js';
export {
  buddhistFields,
  japaneseFields,
  minguoFields,
  persianFields,
  ummAlQuraFields,
} from './engines/spec/system-fields.js';
export { defaultZoneId } from './arithmetic/zones/default.js';

// Messages check their date arguments by name, and write them in the calendar that their syntax takes for the locale.
export { checkDateValue } from './arithmetic/moment.js';
export { createJavaDateFormatter } from './functions/java-formatter.js';
export { createIcuDateFormatter, patternOfSkeleton, resolveIcuDateFormat } from './functions/icu/formatter.js';
export { createIcuDateReader } from './functions/icu/reader.js';

// printf's date conversions: the fields and names of any date value, in a zone that `resolveZone` gave.
export { dateFieldsOf } from './functions/date-fields.js';
export { resolveZone } from './arithmetic/zones/zone.js';

// A form's field lays what a compiled catalog's formats show over a locale's data.
export { preferredCalendarOf } from './locale-data/calendars/preferred.js';
export { dependsOnCalendar } from './patterns/model.js';
export { calendarTypeOf } from './locale-data/dates/calendar-rules.js';
export { readDates } from './locale-data/dates/read-dates.js';
export { printDatePattern } from './engines/spec/to-pattern.js';
