import { DecimalDigits, type ShownNumber } from './digits.js';
import type { Numeric } from './numeric.js';
import type { RoundingMode } from './rounding-mode.js';

/** Java's `Integer.MAX_VALUE`, which its getters report for no limit. Unlike `Infinity`, JSON can hold it. */
export const UNLIMITED = 0x7fffffff;

/** The most digits that a double has on either side of the point. */
export const DOUBLE_INTEGER_DIGITS = 309;
export const DOUBLE_FRACTION_DIGITS = 340;

/** How many digits stand on either side of the point. No minimum exceeds its maximum. */
export interface DigitCounts {
  readonly minimumIntegerDigits: number;
  readonly maximumIntegerDigits: number;
  readonly minimumFractionDigits: number;
  readonly maximumFractionDigits: number;
}

/** What decides which digits of a number are shown. */
export interface DigitRules extends DigitCounts {
  readonly multiplier: number;
  readonly roundingMode: RoundingMode;
  /** 0 for no exponent. */
  readonly minimumExponentDigits: number;
  /** The caller asked for exactly these fraction digits, so a double gets them even past Java's limit. */
  readonly exactFraction?: boolean;
  /**
   * Follows ICU where it departs from Java. A double counts by its shortest digits, so 2.675 rounds to 2.68, where Java
   * rounds the exact 2.67499…. And a space sets a currency's letters off from the digits.
   */
  readonly icu?: boolean;
}

/** A finite value times the multiplier, before it is rounded. */
export interface Product {
  readonly number: DecimalDigits;
  /** The same number, where its exact binary value is to break a tie. */
  readonly double: number | undefined;
  readonly counts: DigitCounts;
}

/** Multiplies, rounds and pads, by rules that have no exponent. */
export function showFixed(value: Numeric, rules: DigitRules): ShownNumber {
  const product = productOf(value, rules);
  if (typeof product === 'number') return showSpecial(product);
  const { number, double, counts } = product;
  const rounded = number.round(number.point + counts.maximumFractionDigits, rules.roundingMode, double);
  const shown = rounded.pad(counts.minimumIntegerDigits, counts.minimumFractionDigits, counts.maximumIntegerDigits);
  // Zero in a pattern such as # still shows a digit.
  return shown.integer || shown.fraction ? shown : { ...shown, integer: '0' };
}

/** NaN and the infinities come back as doubles. */
export function productOf(value: Numeric, rules: DigitRules): Product | number {
  // Java multiplies a double as a double, rounding error included.
  const double = typeof value === 'number' && !rules.icu ? value * rules.multiplier : undefined;
  const number = double === undefined ? multiply(DecimalDigits.of(value), rules.multiplier) : DecimalDigits.of(double);
  if (typeof number === 'number') return number;
  return { number, double, counts: double === undefined || rules.exactFraction ? rules : limitForDouble(rules) };
}

/** For NaN and the infinities. */
export function showSpecial(value: number): ShownNumber {
  return { negative: value < 0, integer: '', fraction: '', special: Number.isNaN(value) ? 'nan' : 'infinity' };
}

/** A zero takes no sign from the multiplier, as a BigDecimal has no -0. */
function multiply(number: DecimalDigits | number, multiplier: number): DecimalDigits | number {
  if (typeof number === 'number') return number * multiplier;
  if (multiplier === 1 || !number.digits) return number;
  return multiplier === 0 ? DecimalDigits.parse(0) : number.times(DecimalDigits.parse(multiplier));
}

/** Java holds a double to the digits that one can have, whatever is set. */
function limitForDouble(counts: DigitCounts): DigitCounts {
  return {
    minimumIntegerDigits: Math.min(counts.minimumIntegerDigits, DOUBLE_INTEGER_DIGITS),
    maximumIntegerDigits: Math.min(counts.maximumIntegerDigits, DOUBLE_INTEGER_DIGITS),
    minimumFractionDigits: Math.min(counts.minimumFractionDigits, DOUBLE_FRACTION_DIGITS),
    maximumFractionDigits: Math.min(counts.maximumFractionDigits, DOUBLE_FRACTION_DIGITS),
  };
}
