import { digitValue, isBidiMark, looseUnit } from '@x/base';
import type { Cursor } from './cursor.js';

const TAB = 0x09;
const SPACE = 0x20;
const HYPHEN = 0x2d;
const ZERO = 0x30;

/**
 * Reads the digits, `most` at most, before `end`, which may be of any script or among the `own` ten. Gives -1 where
 * there are none. Past 2 ** 53 the value is rounded.
 */
export function readDigits(cursor: Cursor, end: number, own?: readonly string[], most: number = Infinity): number {
  const { text, index: start } = cursor;
  let value = 0;
  for (let count = 0; cursor.index < end && count < most; count++) {
    const codePoint = text.codePointAt(cursor.index) ?? 0;
    const digit = codePoint <= ZERO + 9 ? codePoint - ZERO : otherDigit(codePoint, own);
    if (digit < 0) break;
    value = value * 10 + digit;
    cursor.index += codePoint > 0xffff ? 2 : 1;
  }
  return cursor.index > start ? value : -1;
}

function otherDigit(codePoint: number, own: readonly string[] | undefined): number {
  const digit = digitValue(codePoint);
  return digit < 0 && own ? own.indexOf(String.fromCodePoint(codePoint)) : digit;
}

/** Steps over a minus sign, if one stands at the cursor. */
export function readMinus(cursor: Cursor): boolean {
  const unit = cursor.text.charCodeAt(cursor.index);
  const found = unit === HYPHEN || (cursor.mode === 'loose' && looseUnit(unit) === HYPHEN);
  if (found) cursor.index++;
  return found;
}

/** Steps over what Java allows before any field: spaces and tabs. Loosely, also their kin and bidi marks. */
export function skipBlanks(cursor: Cursor): void {
  const { text, mode } = cursor;
  while (isBlank(text.charCodeAt(cursor.index), mode)) cursor.index++;
}

function isBlank(unit: number, mode: Cursor['mode']): boolean {
  return unit === SPACE || unit === TAB || (mode === 'loose' && (looseUnit(unit) === SPACE || isBidiMark(unit)));
}

/** Reads a field's number as Java's `int`, or gives `undefined`. */
export function readFieldNumber(cursor: Cursor, end: number, own?: readonly string[]): number | undefined {
  const start = cursor.index;
  const isNegative = readMinus(cursor);
  const digits = readDigits(cursor, end, own);
  if (digits < 0) {
    cursor.index = start;
    return undefined;
  }
  // Java reads fields with a DecimalFormat, which takes an exponent: the day 1E1 is the 10th.
  const value = cursor.text[cursor.index] === 'E' ? withExponent(cursor, end, digits) : digits;
  return toInt(isNegative ? -value : value);
}

function withExponent(cursor: Cursor, end: number, value: number): number {
  const start = cursor.index;
  cursor.index++;
  const isNegative = readMinus(cursor);
  const exponent = readDigits(cursor, end);
  if (exponent < 0) {
    cursor.index = start;
    return value;
  }
  // Zero times a power that overflows would be NaN.
  if (value === 0) return 0;
  return isNegative ? Math.trunc(value / 10 ** exponent) : value * 10 ** exponent;
}

/** Java's `intValue`: a `long` wraps around, and a larger number stops at the limit. */
export function toInt(value: number): number {
  if (Math.abs(value) < 2 ** 63) return value | 0;
  return value < 0 ? -0x80000000 : 0x7fffffff;
}
