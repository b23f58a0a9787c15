import { matchLoosely } from '@x/base';
import { affixTexts, decimalSeparatorOf, groupSeparatorOf } from '../spec/affixes.js';
import type { NumberSpec } from '../spec/model.js';
import { type BadGroup, findBadGroup, withoutTrailingSpaces } from './grouping.js';
import { bindPlainReader, type PlainReader, READS_NOTHING } from './plain.js';
import type { Reader, Reading } from './reading.js';
import { type Alphabet, matchExactly, ownDigitsOf, scanNumber, type Scanned } from './scan.js';

/** The settings of Java's `parse`. */
export interface ReadRules {
  readonly strict: boolean;
  readonly parseIntegerOnly: boolean;
  readonly groupingUsed: boolean;
}

/** The number between the affixes, unsigned. Its `end` is where the suffix starts. */
export interface Magnitude extends Pick<Reading, 'digits' | 'exponent' | 'end'> {
  /** Where an integer-only reading dropped a fraction. */
  readonly cutAt: number | undefined;
}

/** In place of an error index, where a number has no digits. */
const NO_DIGITS = -1;

/** A number in place of a magnitude is the error index, which is negative when there are no digits. */
export function bindMagnitudeReader(
  spec: NumberSpec,
  { strict, parseIntegerOnly, groupingUsed }: ReadRules,
  { exponents }: { readonly exponents: boolean },
): (text: string, start: number) => Magnitude | number {
  const { layout, symbols } = spec;
  const alphabet: Alphabet = {
    ownDigits: ownDigitsOf(symbols.digits),
    decimals: [decimalSeparatorOf(spec)],
    groups: groupingUsed ? [groupSeparatorOf(spec)] : [],
    exponents: exponents ? [symbols.exponent] : [],
    minus: symbols.minus,
    loose: !strict,
  };
  const checksGroups = strict && groupingUsed && layout.groupingSize > 0;

  return (text, start) => {
    if (matchExactly(text, start, symbols.infinity) >= 0) {
      return { digits: 'Infinity', exponent: 0, end: start + symbols.infinity.length, cutAt: undefined };
    }
    const scanned = scanNumber(alphabet, text, start);
    const bad = checksGroups ? findBadGroup(withoutTrailingSpaces(text, scanned), layout) : undefined;
    if (bad) return errorIndexOf(bad, scanned);

    const { integer, fraction, exponent, decimalAt, end } = scanned;
    if (!integer && !fraction) return NO_DIGITS;
    if (!parseIntegerOnly || decimalAt < 0) {
      return { digits: integer + fraction, exponent: exponent - fraction.length, end, cutAt: undefined };
    }
    // Java takes a separator for an integer part if a fraction follows: `,.5` is 0, where `.5` is no number.
    return decimalAt > scanned.start ? { digits: integer || '0', exponent: 0, end, cutAt: decimalAt } : NO_DIGITS;
  };
}

/** Where a strict parse in Java notices a group of the wrong length. */
function errorIndexOf(bad: BadGroup, { decimalAt, separators, end }: Scanned): number {
  if (bad.length > bad.size) {
    const unitsPerDigit = (bad.end - bad.start) / bad.length;
    return bad.start + bad.size * unitsPerDigit;
  }
  // It finds a short last group only once the number is over, and then points at its last character.
  const isClosed = bad.end === decimalAt || separators.some(({ offset }) => offset === bad.end);
  return isClosed ? bad.end : Math.max(end, bad.end) - 1;
}

/** DecimalFormat's `parse`, with its indexes and error indexes. */
export function bindReader(spec: NumberSpec, rules: ReadRules): Reader {
  const { strict } = rules;
  const { nan } = spec.symbols;
  const { multiplier } = spec.layout;
  const { positive, negative } = affixTexts(spec);
  const match = strict ? matchExactly : matchLoosely;
  const readMagnitude = bindMagnitudeReader(spec, rules, { exponents: true });
  const matchSuffix = (text: string, index: number, suffix: string): number => {
    const end = match(text, index, suffix);
    return strict && end < text.length ? -1 : end;
  };

  return (text, start) => {
    if (matchExactly(text, start, nan) >= 0) {
      return { negative: false, digits: 'NaN', exponent: 0, multiplier, end: start + nan.length };
    }
    // Of two prefixes that match the longer wins, and then of two suffixes.
    const afterPositivePrefix = match(text, start, positive.prefix);
    const afterNegativePrefix = match(text, start, negative.prefix);
    const numberStart = Math.max(afterPositivePrefix, afterNegativePrefix);
    if (numberStart < 0) return start;
    const magnitude = readMagnitude(text, numberStart);
    if (typeof magnitude === 'number') return magnitude === NO_DIGITS ? start : magnitude;

    const { digits, exponent, end, cutAt } = magnitude;
    const positiveEnd = afterPositivePrefix === numberStart ? matchSuffix(text, end, positive.suffix) : -1;
    const negativeEnd = afterNegativePrefix === numberStart ? matchSuffix(text, end, negative.suffix) : -1;
    // Neither sign fits, or both fit equally well.
    if (positiveEnd === negativeEnd) return end;
    const isNegative = negativeEnd > positiveEnd;
    return { negative: isNegative, digits, exponent, multiplier, end: cutAt ?? Math.max(positiveEnd, negativeEnd) };
  };
}

/** The plain reader, where it gives what DecimalFormat's `parse` does. */
export function bindQuickParse(spec: NumberSpec, { strict, parseIntegerOnly, groupingUsed }: ReadRules): PlainReader {
  const { layout, symbols } = spec;
  const { positive, negative } = affixTexts(spec);
  const decimal = decimalSeparatorOf(spec);
  const group = groupSeparatorOf(spec);
  const hasOnlyMinus =
    positive.prefix + positive.suffix + negative.suffix === '' && matchLoosely('-', 0, negative.prefix) === 1;
  // A caller may have set any text for a symbol.
  const hasUsualSymbols =
    symbols.digits === '0123456789' &&
    decimal.length === 1 &&
    group.length === 1 &&
    [symbols.nan, symbols.infinity].every((symbol) => /^[^-\d]/.test(symbol));
  if (strict || parseIntegerOnly || layout.multiplier !== 1 || !hasOnlyMinus || !hasUsualSymbols) return READS_NOTHING;
  return bindPlainReader({ decimal, group: groupingUsed ? group : undefined, affixes: positive, multiplier: 1 });
}
