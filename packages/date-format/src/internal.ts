// For the other @x packages, which pin this one's exact version. No promise covers these names.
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
