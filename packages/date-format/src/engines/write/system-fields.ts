import { GREGORIAN } from '../../arithmetic/calendars/gregorian.js';
import type { CalendarSystem } from '../../arithmetic/calendars/system.js';
import { systemField } from '../../arithmetic/system-fields.js';
import { calendarFieldOf } from '../../patterns/calendar-field.js';
import { dependsOnCalendar, isNamed, type PatternField } from '../../patterns/model.js';
import { bindValue, type FieldValue } from './common-fields.js';
import type { Words } from './words.js';
import type { FieldBinder, FieldWriter } from './writer.js';

/**
 * The date in a `CalendarSystem`. It comes before the other binders, which would write the Gregorian one. A birthday or a
 * month of expiry has no counterpart in a calendar with other months: `gregorian` gives the words for it, or refuses it.
 */
export function systemFields(system: CalendarSystem, words: Words, gregorian: () => Words): FieldBinder {
  return (field, alone) => {
    if (!dependsOnCalendar(field)) return undefined;
    const write = bindField(field, alone, system, words);
    if (system.yearsAhead !== undefined) return write;
    let writePartial: FieldWriter | undefined;
    return (moment) => {
      if (!moment.isPartial) return write(moment);
      writePartial ??= bindField(field, alone, GREGORIAN, gregorian());
      return writePartial(moment);
    };
  };
}

function bindField(field: PatternField, alone: boolean, system: CalendarSystem, words: Words): FieldWriter {
  const { lead, letter, count } = field;
  const target = calendarFieldOf(letter);
  const firstMonth = 'ML'.includes(letter) && !isNamed(field) ? 1 : 0;
  const valueOf: FieldValue = ({ time, rules }) => systemField(target, time.epochDay, system, rules) + firstMonth;

  const { narrowEras, firstYear } = words;
  if (letter === 'G' && count > 4 && narrowEras) return (moment) => lead + narrowEras[valueOf(moment)]!;
  const write = bindValue(field, words, valueOf, alone);
  if (letter !== 'y' || !firstYear) return write;
  return (moment) => (valueOf(moment) === 1 ? lead + firstYear : write(moment));
}
