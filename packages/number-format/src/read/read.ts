import { matchLoosely } from '@x/base';
import { affixTexts } from '../spec/affixes.js';
import type { NumberSpec } from '../spec/model.js';
import { findBadGroup, withoutTrailingSpaces } from './grouping.js';
import type { Reader, Reading } from './reading.js';
import { bindScanner, matchExactly } from './scan.js';

/** The settings of Java's `parse`. */
export interface ReadRules {
  readonly strict: boolean;
  readonly parseIntegerOnly: boolean;
  readonly groupingUsed: boolean;
}

/** The number between the affixes, unsigned. Its `end` is where the suffix starts. */
export interface Magnitude extends Pick<Reading, 'digits' | 'exponent' | 'end'> {
  /** Where an integer-only reading dropped a fraction, or -1. */
  readonly cutAt: number;
}

/** A number in place of a magnitude is the error index, or -1 when there are no digits. */
export function bindMagnitudeReader(
  spec: NumberSpec,
  { strict, parseIntegerOnly, groupingUsed }: ReadRules,
  { exponents }: { readonly exponents: boolean },
): (text: string, start: number) => Magnitude | number {
  const { layout, symbols } = spec;
  const scan = bindScanner(spec, { loose: !strict, groups: groupingUsed, exponents });
  return (text, start) => {
    if (text.startsWith(symbols.infinity, start)) {
      return { digits: 'Infinity', exponent: 0, end: start + symbols.infinity.length, cutAt: -1 };
    }
    const scanned = scan(text, start);
    const { integer, fraction, exponent, decimalAt, end } = scanned;
    const bad =
      strict && groupingUsed && layout.groupingSize > 0 && findBadGroup(withoutTrailingSpaces(text, scanned), layout);
    if (bad) {
      if (bad.length > bad.size) return bad.start + ((bad.end - bad.start) / bad.length) * bad.size;
      // Java finds a short last group only once the number is over, and then points at its last character.
      const closed = bad.end === decimalAt || scanned.separators.some(({ offset }) => offset === bad.end);
      return closed ? bad.end : Math.max(end, bad.end) - 1;
    }
    if (parseIntegerOnly && decimalAt >= 0) {
      // Java takes a separator for an integer part if a fraction follows: `,.5` is 0, where `.5` is no number.
      return integer || (fraction && decimalAt > scanned.start)
        ? { digits: integer || '0', exponent: 0, end, cutAt: decimalAt }
        : -1;
    }
    return integer || fraction
      ? { digits: integer + fraction, exponent: exponent - fraction.length, end, cutAt: -1 }
      : -1;
  };
}

/** DecimalFormat's `parse`, with its indexes and error indexes. */
export function bindReader(spec: NumberSpec, rules: ReadRules): Reader {
  const { strict } = rules;
  const { nan } = spec.symbols;
  const { multiplier } = spec.layout;
  const affixes = affixTexts(spec);
  const match = strict ? matchExactly : matchLoosely;
  const readMagnitude = bindMagnitudeReader(spec, rules, { exponents: true });
  const matchSuffix = (text: string, index: number, suffix: string): number => {
    const end = match(text, index, suffix);
    return strict && end < text.length ? -1 : end;
  };

  return (text, start) => {
    if (text.startsWith(nan, start)) {
      return { negative: false, digits: 'NaN', exponent: 0, multiplier, end: start + nan.length };
    }
    // Of two prefixes that match the longer wins, and then of two suffixes.
    let positiveEnd = match(text, start, affixes.positive.prefix);
    let negativeEnd = match(text, start, affixes.negative.prefix);
    const numberStart = Math.max(positiveEnd, negativeEnd);
    if (numberStart < 0) return start;
    const magnitude = readMagnitude(text, numberStart);
    if (typeof magnitude === 'number') return magnitude < 0 ? start : magnitude;

    const { digits, exponent, end, cutAt } = magnitude;
    positiveEnd = positiveEnd < numberStart ? -1 : matchSuffix(text, end, affixes.positive.suffix);
    negativeEnd = negativeEnd < numberStart ? -1 : matchSuffix(text, end, affixes.negative.suffix);
    if (positiveEnd === negativeEnd) return end;
    const negative = negativeEnd > positiveEnd;
    return { negative, digits, exponent, multiplier, end: cutAt < 0 ? Math.max(positiveEnd, negativeEnd) : cutAt };
  };
}
