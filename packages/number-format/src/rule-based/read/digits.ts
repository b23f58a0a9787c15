// Reads the digits that stand for a substitution with a pattern, such as `=#,##0=`.
import { digitValue, matchLoosely } from '@x/base';
import type { NumberSymbols } from '../../data/numbers.js';
import { checkDigitCount } from '../../digits/digits.js';
import type { DecimalPattern } from '../write/rule-locale.js';
import { decimalRatio, ratio, type Ratio, scale } from './ratio.js';

/** A number that a stretch of the text can mean. */
export interface Reading {
  /** The index after the stretch. */
  readonly end: number;
  readonly value: Ratio;
}

/** What may stand in a place: any number, one without a sign, one without a fraction too, or one digit of a fraction. */
export type Scope = 'any' | 'unsigned' | 'whole' | 'digit';

/** ASCII digits, and the index after the text that they stand for. */
interface Run {
  readonly digits: string;
  readonly end: number;
}

/** The longest exponent whose number stays within `MAX_DIGITS`. */
const MAX_EXPONENT_DIGITS = 4;

/**
 * The readings at `start`: the integer, and also the number with its fraction, as what follows decides whose the
 * separator is. A group of the wrong size ends the number, so German `1.5` is never 15.
 */
export function readDigits(
  text: string,
  start: number,
  pattern: DecimalPattern,
  symbols: NumberSymbols,
  scope: Scope,
): Reading[] {
  if (scope === 'digit') {
    const { digits, end } = readRun(text, start, 1);
    return digits ? [{ end, value: ratio(BigInt(digits)) }] : [];
  }
  const afterMinus = scope === 'any' ? matchLoosely(text, start, symbols.minus) : -1;
  const afterPrefix = matchLoosely(text, Math.max(start, afterMinus), pattern.prefix);
  if (afterPrefix < 0) return [];

  const integer = readInteger(text, afterPrefix, symbols.group);
  const readings: Reading[] = integer.digits ? [{ end: integer.end, value: ratio(BigInt(integer.digits)) }] : [];
  const fraction = readRunAfter(text, integer.end, symbols.decimal);
  if (fraction) readings.push({ end: fraction.end, value: decimalRatio(integer.digits, fraction.digits) });

  return readings
    .map((reading) => (pattern.hasExponent ? withExponent(text, reading, symbols) : reading))
    .map(({ end, value }) => ({
      end: matchLoosely(text, end, pattern.suffix),
      value: scale(value, afterMinus < 0 ? 1n : -1n, BigInt(pattern.multiplier)),
    }))
    .filter(({ end }) => end >= 0);
}

/** The last group has three digits. Those before it have three, or two as in India. */
function readInteger(text: string, start: number, separator: string): Run {
  let accepted = readRun(text, start);
  if (accepted.digits.length === 0 || accepted.digits.length > 3) return accepted;
  let { digits } = accepted;
  let group = readRunAfter(text, accepted.end, separator);
  while (group && (group.digits.length === 2 || group.digits.length === 3)) {
    digits += group.digits;
    checkDigitCount(digits.length);
    if (group.digits.length === 3) accepted = { digits, end: group.end };
    group = readRunAfter(text, group.end, separator);
  }
  return accepted;
}

function withExponent(text: string, reading: Reading, symbols: NumberSymbols): Reading {
  const negative = readRunAfter(text, reading.end, symbols.exponent + symbols.minus);
  const exponent = negative ?? readRunAfter(text, reading.end, symbols.exponent);
  if (!exponent || exponent.digits.length > MAX_EXPONENT_DIGITS) return reading;
  const power = 10n ** BigInt(exponent.digits);
  return { end: exponent.end, value: negative ? scale(reading.value, 1n, power) : scale(reading.value, power) };
}

function readRunAfter(text: string, start: number, symbol: string): Run | undefined {
  const afterSymbol = matchLoosely(text, start, symbol);
  const run = afterSymbol < 0 ? undefined : readRun(text, afterSymbol);
  return run?.digits ? run : undefined;
}

function readRun(text: string, start: number, maxLength = Infinity): Run {
  let digits = '';
  let end = start;
  while (digits.length < maxLength) {
    const codePoint = text.codePointAt(end);
    const digit = digitValue(codePoint);
    if (digit < 0) break;
    digits += digit;
    checkDigitCount(digits.length);
    end += codePoint! > 0xffff ? 2 : 1;
  }
  return { digits, end };
}
