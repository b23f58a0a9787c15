import { setField, type FieldSet } from '../calendar/field-set.js';
import {
  AM_PM,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  DST_OFFSET,
  ERA,
  HOUR,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  MONTH,
  SECOND,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  WEEK_YEAR,
  YEAR,
  ZONE_OFFSET,
} from '../calendar/fields.js';
import { isNamed, PATTERN_LETTERS, type PatternField } from '../pattern/model.js';
import type { Vocabulary } from '../vocabulary.js';
import type { NamedZone } from '../zone-names/find.js';
import type { Zone } from '../zone/zone.js';
import type { Cursor, ReadMode } from './cursor.js';
import { readName, type Spelling, spellingsOf } from './names.js';
import { readIsoOffset, type ZoneReader } from './zone.js';

/** The Calendar field of each of {@link PATTERN_LETTERS}. */
// prettier-ignore
const CALENDAR_FIELDS = [
  ERA, YEAR, MONTH, DAY_OF_MONTH, HOUR_OF_DAY, HOUR_OF_DAY, MINUTE, SECOND, MILLISECOND, DAY_OF_WEEK, DAY_OF_YEAR,
  DAY_OF_WEEK_IN_MONTH, WEEK_OF_YEAR, WEEK_OF_MONTH, AM_PM, HOUR, HOUR, ZONE_OFFSET, ZONE_OFFSET, WEEK_YEAR,
  DAY_OF_WEEK, ZONE_OFFSET, MONTH,
];

export function calendarFieldOf(letter: string): number {
  return CALENDAR_FIELDS[PATTERN_LETTERS.indexOf(letter)]!;
}

/** What a reader needs of a locale, beside the words that it shares with the writer. */
export interface ReadingVocabulary extends Vocabulary {
  /** Reads an `int` that ends by `end`. */
  readonly readNumber: (cursor: Cursor, end: number) => number | undefined;
  readonly readZone: ZoneReader;
}

/** One pass over a text. */
export interface Reading extends Cursor {
  readonly lenient: boolean;
  /** The format's zone. */
  readonly zone: Zone;
  readonly fields: FieldSet;
  /** Turns the two digits of a year into a whole year. Absent in the Japanese calendar, which takes them as they are. */
  readonly expandYear: ((digits: number) => number) | undefined;
  named: NamedZone | undefined;
}

/** Reads one field into `reading.fields`, and says whether it could. A number ends by `end`. */
export type FieldReader = (reading: Reading, end: number) => boolean;

export function bindFieldReader(field: PatternField, vocabulary: ReadingVocabulary, alone: boolean): FieldReader {
  const { letter, count } = field;
  const target = calendarFieldOf(letter);
  if (target === ZONE_OFFSET) return zoneReader(field, vocabulary);
  const read = isNamed(field) ? nameReader(letter, vocabulary, alone) : numberReader(letter, count, vocabulary);
  return (reading, end) => {
    const value = read(reading, end);
    if (value !== undefined) setField(reading.fields, target, value);
    return value !== undefined;
  };
}

type ValueReader = (reading: Reading, end: number) => number | undefined;

function nameReader(letter: string, vocabulary: Vocabulary, alone: boolean): ValueReader {
  const spellings: Partial<Record<ReadMode, Spelling[]>> = {};
  const lists = (each: string, isAlone?: boolean): (readonly string[])[] => [
    vocabulary.names(each, 'long', isAlone),
    vocabulary.names(each, 'short', isAlone),
  ];
  const spell = (mode: ReadMode): Spelling[] => {
    const eitherForm = letter === 'L' || (letter === 'M' && mode === 'typed');
    return spellingsOf(eitherForm ? [...lists('M'), ...lists('L')] : lists(letter, alone), mode);
  };
  return (reading) => {
    const index = readName(reading, (spellings[reading.mode] ??= spell(reading.mode)));
    return letter === 'E' && index !== undefined ? index + 1 : index;
  };
}

function numberReader(letter: string, count: number, { readNumber, firstYear }: ReadingVocabulary): ValueReader {
  if (letter === 'y' || letter === 'Y') {
    return (reading, end) => {
      const { text, index, expandYear } = reading;
      const value = readNumber(reading, end);
      if (!expandYear) return value ?? readName(reading, [[firstYear ?? '', 1]]);
      if (value === undefined || value > 99) return value;
      const twoDigits = /^\p{N}\p{N}$/u.test(text.slice(index, reading.index));
      return count < 3 && twoDigits ? expandYear(value) : value;
    };
  }
  if (letter === 'k' || letter === 'h') {
    const last = letter === 'k' ? 24 : 12;
    return (reading, end) => {
      const value = readNumber(reading, end);
      if (!reading.lenient && (value! < 1 || value! > last)) return undefined;
      return value === last ? 0 : value;
    };
  }
  if (!'MLu'.includes(letter)) return readNumber;
  return (reading, end) => {
    const value = readNumber(reading, end);
    if (value === undefined) return value;
    if (letter !== 'u') return value - 1;
    // Java passes a weekday outside 1 to 7 on to the calendar as it is.
    return value < 1 || value > 7 ? value : (value % 7) + 1;
  };
}

function zoneReader({ letter, count }: PatternField, { readZone }: ReadingVocabulary): FieldReader {
  return (reading) => {
    const found = letter === 'X' ? readIsoOffset(reading, count) : readZone(reading, reading.zone);
    if (typeof found === 'number') {
      setField(reading.fields, ZONE_OFFSET, found);
      setField(reading.fields, DST_OFFSET, 0);
      // An offset overrules what an earlier name said of daylight saving.
      reading.named &&= { ...reading.named, kind: 'generic' };
    } else if (found) {
      reading.named = found;
    }
    return found !== undefined;
  };
}
