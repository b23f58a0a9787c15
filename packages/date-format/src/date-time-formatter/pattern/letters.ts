import { monthStart } from '../../arithmetic/days.js';
import { digits, type Leaf, LONG_DIGITS, type NameWidth, plainNumber } from '../model/elements.js';
import * as fields from '../model/fields.js';
import type { DateTimeField } from '../model/fields.js';
import { offsetLayout } from '../model/offset-text.js';

type Meaning = Leaf | 'unknownLetter' | 'wrongCount';

/** For one to five of the letters `X` and `x`: the offset's pattern, and what `x` writes for zero. */
const OFFSETS = [
  ['+HHmm', '+00'],
  ['+HHMM', '+0000'],
  ['+HH:MM', '+00:00'],
  ['+HHMMss', '+0000'],
  ['+HH:MM:ss', '+00:00'],
] as const;

/** What a run of one letter shows. */
export function leafOf(letter: string, count: number): Meaning {
  const upTo = (most: number, leaf: Leaf): Meaning => (count <= most ? leaf : 'wrongCount');
  const name = (field: DateTimeField): Meaning =>
    upTo(5, { kind: 'name', field, width: widthOf(count), standalone: 'Lqc'.includes(letter) });
  const number = (field: DateTimeField): Leaf => (count === 1 ? plainNumber(field) : digits(field, count));
  const long = (field: DateTimeField): Meaning => upTo(LONG_DIGITS, digits(field, count, LONG_DIGITS));
  const year = (field: DateTimeField): Meaning =>
    count === 2
      ? { ...digits(field, 2), base: { epochDay: monthStart(2000, 0) } }
      : upTo(LONG_DIGITS, digits(field, count, LONG_DIGITS, count < 4 ? 'NORMAL' : 'EXCEEDS_PAD'));

  switch (letter) {
    case 'G':
      return name(fields.ERA);
    case 'u':
      return year(fields.YEAR);
    case 'y':
      return year(fields.YEAR_OF_ERA);
    case 'Y':
      return year(fields.LOCAL_WEEK_YEAR);
    case 'Q':
    case 'q':
      return count < 3 ? number(fields.QUARTER) : name(fields.QUARTER);
    case 'M':
    case 'L':
      return count < 3 ? number(fields.MONTH) : name(fields.MONTH);
    case 'w':
      return upTo(2, digits(fields.LOCAL_WEEK, count, 2));
    case 'W':
      return upTo(1, digits(fields.LOCAL_WEEK_OF_MONTH, 1));
    case 'd':
      return upTo(2, number(fields.DAY));
    case 'D':
      return upTo(3, count === 2 ? digits(fields.DAY_OF_YEAR, 2, 3) : number(fields.DAY_OF_YEAR));
    case 'F':
      return upTo(1, number(fields.ALIGNED_WEEK_OF_MONTH));
    case 'g':
      return upTo(LONG_DIGITS, digits(fields.MODIFIED_JULIAN_DAY, count, LONG_DIGITS, 'NORMAL'));
    case 'E':
      return name(fields.DAY_OF_WEEK);
    case 'e':
      return count < 3 ? digits(fields.LOCAL_DAY_OF_WEEK, count) : name(fields.DAY_OF_WEEK);
    case 'c':
      return count < 3 ? upTo(1, digits(fields.LOCAL_DAY_OF_WEEK, 1)) : name(fields.DAY_OF_WEEK);
    case 'a':
      return count === 1 ? name(fields.AM_PM) : 'wrongCount';
    case 'B':
      return count === 2 || count === 3 ? 'wrongCount' : upTo(5, { kind: 'dayPeriod', width: widthOf(count) });
    case 'H':
      return upTo(2, number(fields.HOUR));
    case 'k':
      return upTo(2, number(fields.CLOCK_HOUR));
    case 'K':
      return upTo(2, number(fields.HOUR_OF_AM_PM));
    case 'h':
      return upTo(2, number(fields.CLOCK_HOUR_OF_AM_PM));
    case 'm':
      return upTo(2, number(fields.MINUTE));
    case 's':
      return upTo(2, number(fields.SECOND));
    case 'S':
      return upTo(9, { kind: 'fraction', field: fields.NANO_OF_SECOND, min: count, max: count, hasPoint: false });
    case 'A':
      return long(fields.MILLI_OF_DAY);
    case 'n':
      return long(fields.NANO_OF_SECOND);
    case 'N':
      return long(fields.NANO_OF_DAY);
    default:
      return zoneLeafOf(letter, count);
  }
}

function widthOf(count: number): NameWidth {
  if (count < 4) return 'short';
  return count === 4 ? 'long' : 'narrow';
}

function zoneLeafOf(letter: string, count: number): Meaning {
  const long = count === 4;
  const width = long ? 'long' : 'short';
  switch (letter) {
    case 'V':
      return count === 2 ? { kind: 'zoneId', shows: 'zone' } : 'wrongCount';
    case 'v':
      return count === 1 || long ? { kind: 'zoneName', width, generic: true } : 'wrongCount';
    case 'z':
      return count <= 4 ? { kind: 'zoneName', width, generic: false } : 'wrongCount';
    case 'O':
      return count === 1 || long ? { kind: 'gmtOffset', long } : 'wrongCount';
    case 'Z':
      return count < 4 ? zoneLeafOf('x', 2) : zoneLeafOf(long ? 'O' : 'X', count);
    case 'X':
    case 'x': {
      if (count > OFFSETS.length) return 'wrongCount';
      const [pattern, zero] = OFFSETS[count - 1]!;
      return { kind: 'offset', layout: offsetLayout(pattern, letter === 'X' ? 'Z' : zero) };
    }
    default:
      return 'unknownLetter';
  }
}
