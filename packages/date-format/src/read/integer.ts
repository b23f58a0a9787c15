import { digitValue, isBidiMark, looseUnit } from '@x/base';
import type { Cursor } from './cursor.js';

/**
 * Reads the digits, `most` at most, before `end`, which may be of any script or among the `own` ten. Gives -1 where there are none.
 * Past 2 ** 53 the value is rounded.
 */
export function readDigits(cursor: Cursor, end: number, own?: readonly string[], most: number = Infinity): number {
  const { text, index: start } = cursor;
  let value = 0;
  let index = start;
  while (index < end && most-- > 0) {
    let digit = text.charCodeAt(index) - 0x30;
    if (digit < 0) break;
    if (digit > 9) {
      const codePoint = text.codePointAt(index)!;
      digit = digitValue(codePoint);
      if (digit < 0 && own) digit = own.indexOf(String.fromCodePoint(codePoint));
      if (digit < 0) break;
      if (codePoint > 0xffff) index++;
    }
    value = value * 10 + digit;
    index++;
  }
  cursor.index = index;
  return index > start ? value : -1;
}

/** Steps over a minus sign, if one stands at the cursor. */
export function readMinus(cursor: Cursor): boolean {
  const unit = cursor.text.charCodeAt(cursor.index);
  const found = unit === 0x2d || (cursor.mode !== 'exact' && looseUnit(unit) === 0x2d);
  if (found) cursor.index++;
  return found;
}

/** Steps over what Java allows before any field: spaces and tabs. Loosely, also their kin and bidi marks. */
export function skipBlanks(cursor: Cursor): void {
  for (; ; cursor.index++) {
    const unit = cursor.text.charCodeAt(cursor.index);
    if (unit === 0x20 || unit === 9) continue;
    if (cursor.mode === 'exact' || !(looseUnit(unit) === 0x20 || isBidiMark(unit))) return;
  }
}

/** Reads a field's number as Java's `int`, or gives `undefined`. */
export function readFieldNumber(cursor: Cursor, end: number, own?: readonly string[]): number | undefined {
  const start = cursor.index;
  const typed = cursor.mode === 'typed';
  const negative = !typed && readMinus(cursor);
  let value = readDigits(cursor, end, own);
  if (value < 0) {
    cursor.index = start;
    return undefined;
  }
  if (typed) return value;
  // Java reads fields with a DecimalFormat, which takes an exponent: the day 1E1 is the 10th.
  if (cursor.text[cursor.index] === 'E') value = withExponent(cursor, end, value);
  return toInt(negative ? -value : value);
}

function withExponent(cursor: Cursor, end: number, value: number): number {
  const start = cursor.index++;
  const negative = readMinus(cursor);
  const exponent = readDigits(cursor, end);
  if (exponent >= 0) return value && (negative ? Math.trunc(value / 10 ** exponent) : value * 10 ** exponent);
  cursor.index = start;
  return value;
}

/** Java's `intValue`: a `long` wraps around, and a larger number stops at the limit. */
export function toInt(value: number): number {
  return Math.abs(value) < 2 ** 63 ? value | 0 : value < 0 ? -0x80000000 : 0x7fffffff;
}
