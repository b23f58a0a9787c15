import type { Cursor } from './cursor.js';
import { readMinus } from './integer.js';

/** Reads a sign, and gives 1, -1, or 0 for none. */
export function readSign(cursor: Cursor): number {
  if (cursor.text[cursor.index] !== '+') return readMinus(cursor) ? -1 : 0;
  cursor.index++;
  return 1;
}

/**
 * Reads hours and minutes in ASCII digits as milliseconds, or gives `undefined`. `separator` stands before the minutes;
 * without one there are none. A `shortHour` may have one digit.
 */
export function readOffsetDigits(
  cursor: Cursor,
  sign: number,
  separator?: string,
  shortHour?: boolean,
): number | undefined {
  const { text } = cursor;
  // Two digits, or one if `short`. Java puts the fault at the last digit of a number that is too large.
  const readPair = (max: number, short?: boolean): number => {
    const digits = /^\d*/.exec(text.slice(cursor.index, cursor.index + 2))![0];
    cursor.index += digits.length;
    if (digits.length < (short ? 1 : 2)) return NaN;
    if (+digits <= max) return +digits;
    cursor.index--;
    return NaN;
  };
  let minutes = readPair(23, shortHour) * 60;
  if (minutes >= 0 && separator !== undefined) {
    if (!text.startsWith(separator, cursor.index)) return undefined;
    cursor.index += separator.length;
    minutes += readPair(59);
  }
  return minutes >= 0 ? sign * minutes * 60_000 || 0 : undefined;
}
