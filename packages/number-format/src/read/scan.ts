import { digitValue, isBidiMark, looseUnit, matchLoosely } from '@x/base';
import { decimalSeparatorOf, groupSeparatorOf } from '../spec/affixes.js';
import type { NumberSpec } from '../spec/model.js';

/** The index after `expected` when it stands at `index`; otherwise -1. */
export type Match = (text: string, index: number, expected: string) => number;

export const matchExactly: Match = (text, index, expected) =>
  text.startsWith(expected, index) ? index + expected.length : -1;

export interface ScanRules {
  /** Takes the kinds of space, minus and apostrophe as one, and skips bidi marks. */
  readonly loose: boolean;
  readonly groups: boolean;
  readonly exponents: boolean;
}

/** A grouping separator: where it stands in the text, and how many digits come before it. */
export interface Separator {
  readonly offset: number;
  readonly digitsBefore: number;
}

/** An unsigned number as it stands in a text, with no judgement of where its separators are. */
export interface Scanned {
  /** In ASCII. Both are empty when there is no number. */
  readonly integer: string;
  readonly fraction: string;
  readonly exponent: number;
  /** Trailing ones too, which lie at or past `integerEnd`. */
  readonly separators: readonly Separator[];
  readonly start: number;
  /** After the last integer digit. */
  readonly integerEnd: number;
  /** The offset of the decimal separator, or -1. */
  readonly decimalAt: number;
  readonly end: number;
}

/** Far past any double, and within what decimal.js takes. */
const MAX_EXPONENT = 1e14;

export function bindScanner(spec: NumberSpec, rules: ScanRules): (text: string, start: number) => Scanned {
  const { symbols } = spec;
  const { loose } = rules;
  const decimal = decimalSeparatorOf(spec);
  const group = groupSeparatorOf(spec);
  const match = loose ? matchLoosely : matchExactly;
  const fold = loose ? looseUnit : (unit: number): number => unit;
  const groupUnit = rules.groups && group ? fold(group.charCodeAt(0)) : -1;
  const glyphs = Array.from(symbols.digits, (glyph) => glyph.codePointAt(0));
  const ascii = glyphs[0] === 0x30;

  /** Where the latest `readDigits` stopped. */
  let index = 0;
  /** The digits at `index`, which may be the locale's or any script's. */
  const readDigits = (text: string): string => {
    let digits = '';
    while (index < text.length) {
      const from = index;
      if (ascii) while (index < text.length && (text.charCodeAt(index) ^ 0x30) < 10) index++;
      digits += text.slice(from, index);
      const codePoint = text.codePointAt(index);
      const own = ascii ? -1 : glyphs.indexOf(codePoint);
      const value = own < 0 ? digitValue(codePoint) : own;
      if (value < 0) break;
      digits += value;
      index += codePoint! > 0xffff ? 2 : 1;
    }
    return digits;
  };

  return (text, start) => {
    if (loose) while (isBidiMark(text.charCodeAt(start))) start++;
    index = start;
    const separators: Separator[] = [];
    let integer = readDigits(text);
    let integerEnd = index;
    while (index < text.length && fold(text.charCodeAt(index)) === groupUnit && !text.startsWith(decimal, index)) {
      separators.push({ offset: index, digitsBefore: integer.length });
      index += group.length;
      const digits = readDigits(text);
      integer += digits;
      if (digits) integerEnd = index;
    }

    const decimalAt = text.startsWith(decimal, index) ? index : -1;
    let fraction = '';
    let end = integerEnd;
    if (decimalAt >= 0) {
      index += decimal.length;
      fraction = readDigits(text);
      end = index;
    }

    let exponent = 0;
    if (rules.exponents && text.startsWith(symbols.exponent, index)) {
      index += symbols.exponent.length;
      const afterMinus = match(text, index, symbols.minus);
      if (afterMinus >= 0) index = afterMinus;
      const digits = readDigits(text);
      if (digits) {
        exponent = Math.min(+digits, MAX_EXPONENT) * (afterMinus < 0 ? 1 : -1);
        end = index;
      }
    }
    // Java ends the number at its last separator when no digit of the integer or the fraction follows that.
    const last = separators.at(-1);
    if (last && last.offset >= integerEnd && !fraction) end = last.offset;
    return { integer, fraction, exponent, separators, start, integerEnd, decimalAt, end };
  };
}
