// For the other @x packages, which pin this one's exact version. No promise covers these names.

// A compiled catalog resolves each date format at build time, and binds the JSON at run time. A spec that has a
// `calendar` needs `calendarFields` among the extras, and one that has `zones` needs `zoneFields`.
export { resolveDateFormat } from './spec/resolve.js';
export { bindDateFormat } from './spec/bind.js';
export { calendarFields } from './write/calendar-fields.js';
export { specZoneFields as zoneFields } from './spec/zone-fields.js';
export { defaultZoneId } from './zone/default.js';

// Messages check their date arguments by name, and turn ICU's skeletons into patterns.
export { checkDateValue } from './moment.js';
export { patternOfSkeleton } from './skeleton/to-pattern.js';

// printf's date conversions: the fields and names of any date value, in a zone that `resolveZone` gave.
export { type DateFields, dateFieldsOf } from './calendar/date-fields.js';

export { calendarRulesOf } from './data/calendar-rules.js';
export { readDates } from './data/read-dates.js';
export { isPlain, momentOf, toMillis } from './moment.js';
export { skeletonToPattern, toSimplePattern } from './skeleton/to-pattern.js';
export { zoneText } from './zone-names/names.js';
export {
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  MONTH,
  SECOND,
  wallField,
  YEAR,
} from './calendar/fields.js';
export { isDaylight } from './zone/daylight.js';
export { resolveZone, type Zone } from './zone/zone.js';
