import { calendarFor, type DateFormatOptions } from './calendar-option.js';
import { createJavaDateFormatter, type DateFormatter } from './java-formatter.js';

/**
 * Makes a function that writes dates as Java's SimpleDateFormat does. Without a `timeZone`, a `Temporal.ZonedDateTime`
 * shows in its own zone.
 *
 * @throws RangeError `MISSING_CALENDAR` where `calendars` is given, and lacks the one that the locale's `ca` keyword asks for.
 * @example
 * createDateFormatter({ pattern: 'd MMM y', locale: 'fr-FR', timeZone: 'UTC' })(0); // '1 janv. 1970'
 */
export function createDateFormatter(options: DateFormatOptions = {}): DateFormatter {
  const calendar = calendarFor(options);
  return typeof calendar === 'string' ? createJavaDateFormatter(options, calendar) : calendar.createFormatter(options);
}
