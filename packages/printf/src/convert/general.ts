import { doubleText, outOfRange, textOf } from '@x/base';
import type { Specifier } from '../pattern/model.js';
import { bitsOf } from './integer.js';
import { argumentName, wrongArgument } from './refuse.js';

/** `%s`: the `toString()` of the Java object that a value stands for. */
export function convertString(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') {
    if (Number.isSafeInteger(value)) return `${value}`;
    return bitsOf(value) ? `${BigInt(value)}` : doubleText(value);
  }
  return textOf(value);
}

/** `%c`. */
export function convertCharacter(value: unknown, specifier: Specifier): string {
  if (typeof value === 'string' && value.length === (value.codePointAt(0)! > 0xffff ? 2 : 1)) return value;
  if (typeof value !== 'number' || bitsOf(value) !== 32) {
    throw wrongArgument(specifier, 'a code point or a string of one character', value);
  }
  if (value < 0 || value > 0x10ffff) {
    throw outOfRange(argumentName(specifier), 'a code point from 0 to 0x10FFFF', value, 'ILLEGAL_CODE_POINT');
  }
  return String.fromCodePoint(value);
}
