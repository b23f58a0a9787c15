import type { Cursor } from './cursor.js';
import { readMinus } from './integer.js';

/** Reads a sign, and gives 1, -1, or 0 for none. */
export function readSign(cursor: Cursor): number {
  if (cursor.text[cursor.index] !== '+') return readMinus(cursor) ? -1 : 0;
  cursor.index++;
  return 1;
}

/** In milliseconds, and never the negative zero. */
export function offsetOf(sign: number, hours: number, minutes: number): number {
  return sign * (hours * 60 + minutes) * 60_000 + 0;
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
  const hours = readPair(cursor, 23, shortHour ? 1 : 2);
  if (hours === undefined) return undefined;
  if (separator === undefined) return offsetOf(sign, hours, 0);
  if (!cursor.text.startsWith(separator, cursor.index)) return undefined;
  cursor.index += separator.length;
  const minutes = readPair(cursor, 59, 2);
  return minutes === undefined ? undefined : offsetOf(sign, hours, minutes);
}

function readPair(cursor: Cursor, max: number, minDigits: number): number | undefined {
  const digits = /^\d*/.exec(cursor.text.slice(cursor.index, cursor.index + 2))![0];
  cursor.index += digits.length;
  if (digits.length < minDigits) return undefined;
  if (Number(digits) <= max) return Number(digits);
  // Java puts the fault at the last digit of a number that is too large.
  cursor.index--;
  return undefined;
}
