import { type FieldSet, setField } from '../../arithmetic/fields/field-set.js';
import { DST_OFFSET, ZONE_OFFSET } from '../../arithmetic/fields/fields.js';
import type { Zone } from '../../arithmetic/zones/zone.js';
import { calendarFieldOf } from '../../patterns/calendar-field.js';
import { isNamed, type PatternField } from '../../patterns/model.js';
import type { Vocabulary } from '../write/vocabulary.js';
import type { Cursor, ReadMode } from './cursor.js';
import { foldCase, readName, type Spelling, spellingsOf } from './names.js';
import { readIsoOffset, type ZoneReader } from './zone.js';
import type { NamedZone } from './zone-names/find.js';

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
  /** Turns the two digits of a year into a whole year. Absent in a calendar that takes them as they are, such as the Japanese. */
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
  const bothWidths = (each: string, isAlone?: boolean): (readonly string[])[] => [
    vocabulary.names(each, 'long', isAlone),
    vocabulary.names(each, 'short', isAlone),
  ];
  // Java reads both forms of a month for L.
  const lists = (): (readonly string[])[] =>
    letter === 'L' ? [...bothWidths('M'), ...bothWidths('L')] : bothWidths(letter, alone);
  return (reading) => {
    const { mode } = reading;
    spellings[mode] ??= spellingsOf(lists(), mode);
    const index = readName(reading, spellings[mode]);
    // Calendar counts weekdays from 1.
    return letter === 'E' && index !== undefined ? index + 1 : index;
  };
}

function numberReader(letter: string, count: number, vocabulary: ReadingVocabulary): ValueReader {
  const { readNumber } = vocabulary;
  const converting =
    (convert: (value: number, lenient: boolean) => number | undefined): ValueReader =>
    (reading, end) => {
      const value = readNumber(reading, end);
      return value === undefined ? undefined : convert(value, reading.lenient);
    };
  switch (letter) {
    case 'y':
    case 'Y':
      return yearReader(count, vocabulary);
    case 'M':
    case 'L':
      return converting((month) => month - 1);
    case 'k':
      return converting((hour, lenient) => hourFromOne(hour, 24, lenient));
    case 'h':
      return converting((hour, lenient) => hourFromOne(hour, 12, lenient));
    case 'u':
      // Java passes a weekday outside 1 to 7 on to the calendar as it is.
      return converting((weekday) => (weekday < 1 || weekday > 7 ? weekday : (weekday % 7) + 1));
    default:
      return readNumber;
  }
}

function yearReader(count: number, { readNumber, firstYear = '' }: ReadingVocabulary): ValueReader {
  return (reading, end) => {
    const { text, index, expandYear } = reading;
    const value = readNumber(reading, end);
    if (!expandYear) return value ?? readName(reading, [[foldCase(firstYear), 1]]);
    if (value === undefined || value > 99 || count > 2) return value;
    const hasTwoDigits = /^\p{N}\p{N}$/u.test(text.slice(index, reading.index));
    return hasTwoDigits ? expandYear(value) : value;
  };
}

/** On a clock that counts from 1, the `last` hour is Calendar's 0. */
function hourFromOne(hour: number, last: number, lenient: boolean): number | undefined {
  if (!lenient && (hour < 1 || hour > last)) return undefined;
  return hour === last ? 0 : hour;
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
