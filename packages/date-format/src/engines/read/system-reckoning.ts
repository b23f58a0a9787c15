import type { CalendarSystem } from '../../arithmetic/calendars/system.js';
import { type Reckoning, wallField } from '../../arithmetic/fields/fields.js';
import { isDateField, systemField, toGregorianFields } from '../../arithmetic/system-fields.js';
import type { DatePattern } from '../../patterns/model.js';
import type { TextReckoning } from './reckoning.js';

/** For the texts of `pattern` in a `CalendarSystem`. */
export function systemReckoning(
  system: CalendarSystem,
  { zone, rules }: Reckoning,
  pattern: DatePattern,
): TextReckoning {
  // `yy` cuts the Minguo year 114 to 14. No Japanese era has lasted that long.
  const cutsYears =
    system.id !== 'japanese' && pattern.fields.some(({ letter, count }) => 'yY'.includes(letter) && count === 2);
  return {
    zone,
    rules,
    other: {
      system,
      takesYearsAsRead: !!system.hasShortYears && !cutsYears,
      fieldOn: (field, time) =>
        isDateField(field) ? systemField(field, time.epochDay, system, rules) : wallField(field, time, rules),
      toGregorian: (fields, lenient) => toGregorianFields(fields, system, rules, lenient),
    },
  };
}
