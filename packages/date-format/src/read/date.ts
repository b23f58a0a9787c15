import { floorMod } from '../calendar/days.js';
import { clearField, emptyFields, type FieldSet, setField } from '../calendar/field-set.js';
import {
  DAY_OF_WEEK,
  DST_OFFSET,
  type Reckoning,
  WEEK_OF_YEAR,
  WEEK_YEAR,
  YEAR,
  ZONE_OFFSET,
} from '../calendar/fields.js';
import { resolveFields } from '../calendar/resolve.js';
import { bindFields, type DatePattern, isNamed, type PatternField } from '../pattern/model.js';
import { daylightSaving, latestSaving } from '../zone/daylight.js';
import type { Zone } from '../zone/zone.js';
import type { Century } from './century.js';
import type { ReadMode } from './cursor.js';
import { bindFieldReader, calendarFieldOf, type Reading, type ReadingVocabulary } from './field.js';
import { skipBlanks } from './integer.js';
import { readLiteral } from './literal.js';

export interface ReadSettings extends Reckoning {
  readonly lenient: boolean;
  readonly century: Century;
  /** Told where each field lies, once it is read. */
  readonly onField?: (field: PatternField, begin: number, end: number) => void;
}

export interface ReadDate {
  readonly millis: number;
  readonly end: number;
  /** The zone that the text named, if it did. */
  readonly zone: Zone | undefined;
}

export interface ReadFault {
  readonly errorIndex: number;
  /** The literal text or the field that was not there, or the Calendar field whose value names no date. */
  readonly cause: string | PatternField | number;
}

export type DateReader = (text: string, index: number, mode: ReadMode, settings: ReadSettings) => ReadDate | ReadFault;

export function bindDateReader({ fields, tail }: DatePattern, vocabulary: ReadingVocabulary): DateReader {
  const readers = bindFields(fields, (field, alone) => bindFieldReader(field, vocabulary, alone));
  // A number that another follows at once takes only as many characters as it has letters.
  const widths = fields.map((field, index) => {
    const next = fields[index + 1];
    return next && !next.lead && isNumeric(field) && isNumeric(next) ? field.count : 0;
  });

  const readFields = (reading: Reading, onField: ReadSettings['onField']): ReadFault['cause'] | undefined => {
    const { length } = reading.text;
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index]!;
      if (field.lead && !readLiteral(reading, field.lead)) return field.lead;
      const start = reading.index;
      skipBlanks(reading);
      const begin = reading.index;
      if (begin >= length) {
        reading.index = start;
        return field;
      }
      // Java counts the blanks towards the width.
      const end = widths[index] ? (reading.mode === 'typed' ? begin : start) + widths[index]! : length;
      // Java allows no blanks before a name, yet puts the fault after them.
      if (begin > start && reading.mode !== 'typed' && isNamed(field)) reading.index = start;
      if (end > length || !readers[index]!(reading, end)) {
        reading.index = reading.mode === 'typed' ? begin : Math.max(reading.index, begin);
        return field;
      }
      onField?.(field, begin, reading.index);
    }
    return readLiteral(reading, tail) ? undefined : tail;
  };

  const read = (
    text: string,
    index: number,
    mode: ReadMode,
    settings: ReadSettings,
    late = false,
  ): ReadDate | ReadFault => {
    const { lenient, zone, century, rules } = settings;
    let undecided = false as boolean;
    const expandYear = (digits: number): number => {
      const years = floorMod(digits - century.year, 100);
      undecided = !years;
      return century.year + years + (late ? 100 : 0);
    };
    const reading: Reading = {
      text,
      index,
      mode,
      lenient,
      zone,
      fields: emptyFields(),
      expandYear: rules.type === 'japanese' ? undefined : expandYear,
      named: undefined,
    };
    const cause = readFields(reading, settings.onField);
    if (cause !== undefined) return { errorIndex: reading.index, cause };
    const millis = resolve(reading, settings);
    if (typeof millis !== 'number') return { errorIndex: reading.index, cause: millis.field };
    // The century's first year is also its last; the whole date tells which.
    if (undecided && !late && millis < century.millis) return read(text, index, mode, settings, true);
    return { millis, end: reading.index, zone: reading.named?.zone };
  };
  return read;
}

function isNumeric(field: PatternField): boolean {
  return !isNamed(field) && calendarFieldOf(field.letter) !== ZONE_OFFSET;
}

function resolve({ fields, named, lenient }: Reading, reckoning: Reckoning): ReturnType<typeof resolveFields> {
  if (lenient && reckoning.rules.type !== 'japanese') carryWeekday(fields);
  if (!named) return resolveFields(fields, reckoning, lenient);
  const { zone, kind } = named;
  const inZone = { zone, rules: reckoning.rules };
  if (kind !== 'generic') {
    clearField(fields, ZONE_OFFSET);
    setField(fields, DST_OFFSET, 0);
  }
  const standard = resolveFields(fields, inZone, lenient);
  if (kind !== 'daylight' || typeof standard !== 'number') return standard;
  // Java takes today's saving, which misreads its own text from a year when the zone saved more or less.
  return standard - (daylightSaving(zone, standard) || latestSaving(zone));
}

/** In a week date, Java carries a `u` outside 1 to 7 into the weeks: day 8 is the next week's Monday. */
function carryWeekday(fields: FieldSet): void {
  const { values, order } = fields;
  if (order[WEEK_YEAR]! <= order[YEAR]! || !order[DAY_OF_WEEK]) return;
  const weeks = Math.floor((values[DAY_OF_WEEK]! - 1) / 7);
  if (!weeks) return;
  setField(fields, WEEK_OF_YEAR, (order[WEEK_OF_YEAR] ? values[WEEK_OF_YEAR]! : 1) + weeks);
  values[DAY_OF_WEEK] = floorMod(values[DAY_OF_WEEK]!, 7) + 1;
}
