import { checkInteger } from '@x/base';
import type { ParsePosition } from '@x/format';
import type { Century } from '../../engines/read/century.js';
import type { JavaDateReader } from '../../engines/read/java-date.js';
import type { Calendar } from '../calendar/calendar.js';

/** SimpleDateFormat's `parse`, with Java's side effects: the calendar keeps the date, and the zone that the text names. */
export function parseInto(
  calendar: Calendar,
  read: JavaDateReader,
  century: () => Century,
  text: string,
  position: ParsePosition,
): Date | null {
  const { state } = calendar;
  const { timeZone, rules, lenient } = state;
  const index = position.getIndex();
  checkInteger('position.index', index, 0);
  const result = read(text, index, { zone: timeZone.zone, rules, lenient, century });
  if ('errorIndex' in result) {
    position.setErrorIndex(result.errorIndex);
    return null;
  }
  if (result.zone && result.zone !== timeZone.zone) calendar.setTimeZone(result.zone.id);
  position.setIndex(result.end);
  state.millis = result.millis;
  return new Date(result.millis);
}
