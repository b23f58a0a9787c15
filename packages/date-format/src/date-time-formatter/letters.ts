import type { NameWidth } from '../data/from-intl.js';
import type { Field, Leaf, NameElement, NumberElement } from './model.js';

/** The digits of Java's `long`. */
const LONG_DIGITS = 19;

const TWO_DIGIT_FIELDS: Readonly<Record<string, Field>> = {
  d: 'day',
  H: 'hour',
  k: 'clockHour',
  K: 'hourOfAmPm',
  h: 'clockHourOfAmPm',
  m: 'minute',
  s: 'second',
};

export function digits(
  field: Field,
  min: number,
  max: number = min,
  sign: NumberElement['sign'] = 'never',
): NumberElement {
  return { kind: 'number', field, min, max, sign };
}

/** What a run of one letter shows: `false` for a count that the letter does not take, `undefined` for no such letter. */
export function leafOf(letter: string, count: number): Leaf | false | undefined {
  const width: NameWidth = count < 4 ? 'short' : count > 4 ? 'narrow' : 'long';
  const name = (field: NameElement['field']): Leaf | false =>
    count < 6 && { kind: 'name', field, width, standalone: 'Lqc'.includes(letter) };
  const upTo = (most: number, leaf: Leaf): Leaf | false => count <= most && leaf;
  const number = (field: Field): Leaf => (count > 1 ? digits(field, count) : digits(field, 1, LONG_DIGITS, 'minus'));
  // The localized week fields never take a sign, nor more digits than they need.
  const weekNumber = (field: Field, max: number): Leaf => digits(field, count, Math.max(count, max));
  const year = (field: Field): Leaf | false =>
    count === 2
      ? { ...digits(field, 2), reduced: true }
      : upTo(LONG_DIGITS, digits(field, count, LONG_DIGITS, count < 4 ? 'minus' : 'wide'));

  switch (letter) {
    case 'G':
      return name('era');
    case 'u':
      return year('year');
    case 'y':
      return year('yearOfEra');
    case 'Y':
      return year('localYearOfWeek');
    case 'Q':
    case 'q':
      return count < 3 ? number('quarter') : name('quarter');
    case 'M':
    case 'L':
      return count < 3 ? number('month') : name('month');
    case 'w':
      return upTo(2, weekNumber('localWeekOfYear', 2));
    case 'W':
      return upTo(1, weekNumber('localWeekOfMonth', 1));
    case 'D':
      return upTo(3, count === 2 ? digits('dayOfYear', 2, 3) : number('dayOfYear'));
    case 'F':
      return upTo(1, number('weekdayInMonth'));
    case 'g':
      return upTo(LONG_DIGITS, digits('modifiedJulianDay', count, LONG_DIGITS, 'minus'));
    case 'E':
      return name('dayOfWeek');
    case 'e':
    case 'c':
      return count > 2 ? name('dayOfWeek') : upTo(letter === 'c' ? 1 : 2, weekNumber('localDayOfWeek', 1));
    case 'a':
      return count === 1 && name('amPm');
    case 'B':
      return [1, 4, 5].includes(count) && { kind: 'dayPeriod', width };
    case 'S':
      return upTo(9, { kind: 'fraction', count });
    case 'A':
      return upTo(LONG_DIGITS, digits('milliOfDay', count, LONG_DIGITS));
    case 'n':
      return upTo(LONG_DIGITS, digits('nanoOfSecond', count, LONG_DIGITS));
    case 'N':
      return upTo(LONG_DIGITS, digits('nanoOfDay', count, LONG_DIGITS));
    default: {
      const field = TWO_DIGIT_FIELDS[letter];
      return field ? upTo(2, number(field)) : zoneLeafOf(letter, count);
    }
  }
}

function zoneLeafOf(letter: string, count: number): Leaf | false | undefined {
  const long = count === 4;
  switch (letter) {
    case 'V':
      return count === 2 && { kind: 'zoneId' };
    case 'v':
    case 'z':
      return (
        (count === 1 || long || (letter === 'z' && count < 4)) && {
          kind: 'zoneName',
          width: long ? 'long' : 'short',
          generic: letter === 'v',
        }
      );
    case 'O':
      return (count === 1 || long) && { kind: 'gmtOffset', long };
    case 'Z':
      return count < 4 ? zoneLeafOf('x', 2) : zoneLeafOf(long ? 'O' : 'X', count);
    case 'X':
    case 'x': {
      const separator = count === 3 || count === 5 ? ':' : '';
      const zero = letter === 'X' ? 'Z' : count > 1 ? `+00${separator}00` : '+00';
      return (
        count < 6 && { kind: 'offset', unit: count > 3 ? 'second' : count > 1 ? 'minute' : 'hour', separator, zero }
      );
    }
    default:
      return undefined;
  }
}
