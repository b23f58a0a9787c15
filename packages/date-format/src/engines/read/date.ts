import { floorMod } from '../../arithmetic/days.js';
import { emptyFields, type FieldSet, setField } from '../../arithmetic/fields/field-set.js';
import { DAY_OF_WEEK, WEEK_OF_YEAR, WEEK_YEAR, YEAR, ZONE_OFFSET } from '../../arithmetic/fields/fields.js';
import type { Zone } from '../../arithmetic/zones/zone.js';
import { calendarFieldOf } from '../../patterns/calendar-field.js';
import { bindFields, type DatePattern, isNamed, type PatternField } from '../../patterns/model.js';
import type { Century } from './century.js';
import type { ReadMode } from './cursor.js';
import { bindFieldReader, type Reading, type ReadingVocabulary } from './field.js';
import { skipBlanks } from './integer.js';
import { readLiteral } from './literal.js';
import type { TextReckoning } from './reckoning.js';
import { resolveInZone } from './resolve.js';

export interface ReadSettings extends TextReckoning {
  readonly lenient: boolean;
  /** Asked for only when a year has two digits. */
  readonly century: () => Century;
}

export interface ReadDate {
  readonly millis: number;
  readonly end: number;
  /** The zone that the text named, if it did. */
  readonly zone?: Zone | undefined;
}

export interface ReadFault {
  readonly errorIndex: number;
}

export type DateReader = (text: string, index: number, mode: ReadMode, settings: ReadSettings) => ReadDate | ReadFault;

/** Reads as SimpleDateFormat does, with its values and its error indexes. */
export function bindDateReader({ fields, tail }: DatePattern, vocabulary: ReadingVocabulary): DateReader {
  const readers = bindFields(fields, (field, alone) => bindFieldReader(field, vocabulary, alone));

  const readField = (reading: Reading, place: number): boolean => {
    const field = fields[place]!;
    const { length } = reading.text;
    const start = reading.index;
    skipBlanks(reading);
    const begin = reading.index;
    if (begin >= length) {
      reading.index = start;
      return false;
    }
    // A number that another follows at once takes as many characters as it has letters, and Java counts blanks too.
    const end = isAbutted(field, fields[place + 1]) ? start + field.count : length;
    // Java allows no blanks before a name, yet puts the fault after them.
    if (isNamed(field)) reading.index = start;
    if (end <= length && readers[place]!(reading, end)) return true;
    reading.index = Math.max(reading.index, begin);
    return false;
  };

  const readAll = (reading: Reading): boolean =>
    fields.every(({ lead }, place) => readLiteral(reading, lead) && readField(reading, place)) &&
    readLiteral(reading, tail);

  /** The century's first year is also its last. `isLate` takes two digits that could be either for the last. */
  const read = (
    text: string,
    index: number,
    mode: ReadMode,
    settings: ReadSettings,
    isLate = false,
  ): ReadDate | ReadFault => {
    const { lenient, zone, century, rules } = settings;
    let isEitherYear = false as boolean;
    const expandYear = (digits: number): number => {
      const first = century().year;
      const years = floorMod(digits - first, 100);
      isEitherYear = years === 0;
      return first + years + (isLate ? 100 : 0);
    };
    const isJapanese = rules.type === 'japanese';
    const reading: Reading = {
      text,
      index,
      mode,
      lenient,
      zone,
      fields: emptyFields(),
      expandYear: isJapanese || settings.other?.takesYearsAsRead ? undefined : expandYear,
      named: undefined,
    };
    if (!readAll(reading)) return { errorIndex: reading.index };
    if (lenient && !isJapanese) carryWeekday(reading.fields);
    const millis = resolveInZone(reading.fields, reading.named, settings, lenient);
    if (typeof millis !== 'number') return { errorIndex: reading.index };
    if (isEitherYear && !isLate && millis < century().millis) return read(text, index, mode, settings, true);
    return { millis, end: reading.index, zone: reading.named?.zone };
  };
  return read;
}

function isAbutted(field: PatternField, next: PatternField | undefined): boolean {
  return next?.lead === '' && isNumeric(field) && isNumeric(next);
}

function isNumeric(field: PatternField): boolean {
  return !isNamed(field) && calendarFieldOf(field.letter) !== ZONE_OFFSET;
}

/** In a week date, Java carries a `u` outside 1 to 7 into the weeks: day 8 is the next week's Monday. */
function carryWeekday(fields: FieldSet): void {
  const { values, order } = fields;
  if (order[WEEK_YEAR]! <= order[YEAR]! || !order[DAY_OF_WEEK]) return;
  const weeks = Math.floor((values[DAY_OF_WEEK]! - 1) / 7);
  if (weeks === 0) return;
  setField(fields, WEEK_OF_YEAR, (order[WEEK_OF_YEAR] ? values[WEEK_OF_YEAR]! : 1) + weeks);
  values[DAY_OF_WEEK] = floorMod(values[DAY_OF_WEEK]!, 7) + 1;
}
