import { changeDayOf } from '../../arithmetic/fields/change-day.js';
import { type DateValue, locator } from '../../arithmetic/moment.js';
import type { TimeZoneLike } from '../../arithmetic/zones/zone.js';
import { commonFields } from '../write/common-fields.js';
import { ASCII_DIGITS, integerWriter, type Words } from '../write/words.js';
import { bindDateText, type DateText, type FieldBinder } from '../write/writer.js';
import type { CalendarSpec, DateSpec } from './model.js';

/** Code that only some patterns need, such as `zoneFields`. That of a `CalendarSystem` must come before `calendarFields`. */
export type ExtraFields = (words: Words, spec: DateSpec) => FieldBinder;

/** For a pattern that shows no weeks, any week rules will do. */
const GREGORIAN: CalendarSpec = { type: 'gregory', firstDay: 1, minimalDays: 1 };

/** Writes what `createDateFormatter` does, with no pattern to parse and no locale data to find. */
export function bindDateFormat(
  spec: DateSpec,
  timeZone: TimeZoneLike | undefined,
  extras: readonly ExtraFields[] = [],
): DateText<DateValue> {
  const { digits = ASCII_DIGITS, names, calendar = GREGORIAN } = spec;
  const { firstDay, minimalDays } = spec.system ?? calendar;
  const rules = { type: calendar.type, changeDay: changeDayOf(calendar.type), firstDay, minimalDays };
  const words: Words = {
    calendar: calendar.type,
    names: (letter, width) => names![letter]![width]!,
    number: (count, lead) => integerWriter(digits, count, lead),
    firstYear: calendar.firstYear,
  };
  const binders = [...extras.map((extra) => extra(words, spec)), commonFields(words)];
  return bindDateText(spec, binders, locator(timeZone, rules));
}
