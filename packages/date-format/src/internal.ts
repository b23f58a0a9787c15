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
export { dateFieldsOf } from './calendar/date-fields.js';
export { resolveZone } from './zone/zone.js';
