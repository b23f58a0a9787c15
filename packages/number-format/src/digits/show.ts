import { DecimalDigits, type ShownNumber } from './digits.js';
import type { Numeric } from './numeric.js';
import { halfEven, type RoundingRule } from './round.js';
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

/** All that counts where a value is only rounded and padded. */
export type PlainRules = DigitCounts & Pick<DigitRules, 'icu'>;

/** Rounds and pads. */
export function showPlain(value: Numeric, rules: PlainRules, rounding: RoundingRule = halfEven): ShownNumber {
  const number = DecimalDigits.of(value);
  if (typeof number === 'number') return showSpecial(number);
  const rounded = number.round(number.point + rules.maximumFractionDigits, rounding, doubleOf(value, rules));
  const shown = rounded.pad(rules.minimumIntegerDigits, rules.minimumFractionDigits, rules.maximumIntegerDigits);
  // Zero in a pattern such as # still shows a digit.
  return shown.integer || shown.fraction ? shown : { ...shown, integer: '0' };
}

/** The value, if it counts as a double: by its exact binary value, and not by its shortest digits. */
export function doubleOf(value: Numeric, rules: PlainRules): number | undefined {
  return typeof value === 'number' && !rules.icu ? value : undefined;
}

/** For NaN and the infinities. */
export function showSpecial(value: number): ShownNumber {
  return { negative: value < 0, integer: '', fraction: '', special: Number.isNaN(value) ? 'nan' : 'infinity' };
}
