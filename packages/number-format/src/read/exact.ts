import { checkDigitCount } from '../digits/digits.js';
import { scaledDigits } from '../digits/multiply.js';
import type { RoundingMode } from '../digits/rounding-mode.js';
import { ROUNDING } from '../digits/rounding-rules.js';
import { isSpecial, type Reading, toDecimalString, toDouble, withoutMultiplier } from './reading.js';

/** An `int` has at most 31 factors of 2 or 5, so a quotient that ends does so within this many more digits. */
const EXTRA_DIGITS = 31;

/**
 * A decimal string, or a double for NaN and the infinities. As in Java, a quotient that never ends is rounded to the
 * places that were read.
 */
export function toExactValue(reading: Reading, mode: RoundingMode): string | number {
  const shifted = withoutMultiplier(reading);
  const { digits, exponent, multiplier } = shifted;
  if (isSpecial(shifted) || multiplier === 0) return toDouble(shifted) / multiplier;
  if (multiplier === 1) return toDecimalString(shifted);

  checkDigitCount(digits.length);
  const dividend = BigInt(digits) * 10n ** BigInt(EXTRA_DIGITS);
  const divisor = BigInt(Math.abs(multiplier));
  const isEndless = dividend % divisor > 0n;
  const negative = multiplier < 0 ? !shifted.negative : shifted.negative;
  // A last digit of 1 tells the rounding that the quotient goes on.
  const magnitude = (dividend / divisor) * 10n + (isEndless ? 1n : 0n);
  const quotient = scaledDigits(negative, magnitude, exponent - EXTRA_DIGITS - 1);
  const result = isEndless ? quotient.round(quotient.point - exponent, ROUNDING[mode]) : quotient;
  return toDecimalString({ ...shifted, negative, digits: result.digits, exponent: result.exponent });
}
