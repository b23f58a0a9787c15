import type { CalendarSystem } from '../../arithmetic/calendars/system.js';
import type { WallTime } from '../../arithmetic/days.js';
import type { FieldSet } from '../../arithmetic/fields/field-set.js';
import { type Reckoning, wallField, WEEK_YEAR } from '../../arithmetic/fields/fields.js';
import type { Refusal } from '../../arithmetic/fields/resolve.js';
import { calendarWeekYear } from '../../arithmetic/fields/weeks.js';

/** How a reader counts the date in a `CalendarSystem`. It is passed in, so that Java's readers do not carry its code. */
export interface OtherCalendar {
  readonly system: CalendarSystem;
  /** A year of two digits is that year, and not one of the century. */
  readonly takesYearsAsRead: boolean;
  readonly fieldOn: (field: number, time: WallTime) => number;
  readonly toGregorian: (fields: FieldSet, lenient: boolean) => FieldSet | Refusal;
}

/** With `other`, the date fields of a text are in that calendar, and `rules` are the Gregorian ones. */
export interface TextReckoning extends Reckoning {
  readonly other?: OtherCalendar | undefined;
}

/** The value that a text would have for a field up to `MILLISECOND`, or for `WEEK_YEAR`. */
export function fieldOn(field: number, time: WallTime, { rules, other }: TextReckoning): number {
  if (other) return other.fieldOn(field, time);
  return field === WEEK_YEAR ? calendarWeekYear(time, rules) : wallField(field, time, rules);
}
