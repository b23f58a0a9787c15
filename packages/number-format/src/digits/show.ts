import { DecimalDigits, type ShownNumber } from './digits.js';
import type { Numeric } from './numeric.js';
import type { RoundingMode } from './rounding-mode.js';

/** Java's `Integer.MAX_VALUE`, which its getters report for no limit. Unlike `Infinity`, JSON can hold it. */
export const UNLIMITED = 0x7fffffff;

/** The most digits that a double has on either side of the point. */
export const DOUBLE_INTEGER_DIGITS = 309;
export const DOUBLE_FRACTION_DIGITS = 340;

/** How many digits stand on either side of the point. No minimum exceeds its maximum. */
interface DigitCounts {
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

/** Multiplies, rounds and pads. */
export function showNumber(value: Numeric, rules: DigitRules): ShownNumber {
  // Java multiplies a double as a double, rounding error included.
  const double = typeof value === 'number' && !rules.icu ? value * rules.multiplier : undefined;
  const number = double === undefined ? multiply(DecimalDigits.of(value), rules.multiplier) : DecimalDigits.of(double);
  if (typeof number === 'number') return showSpecial(number);

  const counts = double === undefined || rules.exactFraction ? rules : limitForDouble(rules);
  if (rules.minimumExponentDigits === 0) {
    const rounded = number.round(number.point + counts.maximumFractionDigits, rules.roundingMode, double);
    const shown = rounded.pad(counts.minimumIntegerDigits, counts.minimumFractionDigits, counts.maximumIntegerDigits);
    // Zero in a pattern such as # still shows a digit.
    return shown.integer || shown.fraction ? shown : { ...shown, integer: '0' };
  }

  const significant = counts.maximumIntegerDigits + counts.maximumFractionDigits;
  // Java quirk: with no digit allowed on either side of the point, an integer shows them all.
  const showsAll = significant === 0 && typeof value === 'bigint';
  return showWithExponent(showsAll ? number : number.round(significant, rules.roundingMode, double), counts);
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

function showWithExponent(rounded: DecimalDigits, counts: DigitCounts): ShownNumber {
  const width = mantissaWidth(rounded, counts);
  const exponent = rounded.digits ? rounded.point - width : 0;
  // The minima together are the least count of significant digits, wherever the point falls.
  const minimumFraction = counts.minimumIntegerDigits + counts.minimumFractionDigits - width;
  return { ...rounded.shift(-exponent).pad(width, minimumFraction), exponent };
}

/** How many digits stand before the point of a number with an exponent. */
function mantissaWidth({ digits, point }: DecimalDigits, counts: DigitCounts): number {
  // In engineering notation, such as ##0.##E0, the exponent is a multiple of the maximum integer digits.
  const step = counts.maximumIntegerDigits;
  const isEngineering = step > 1 && step > counts.minimumIntegerDigits;
  if (!isEngineering) return counts.minimumIntegerDigits;
  return digits ? point - Math.floor((point - 1) / step) * step : 1;
}
