import { checkDigitCount, toDigits } from '../digits/digits.js';
import { roundDigits } from '../digits/round.js';
import type { RoundingMode } from '../digits/rounding-mode.js';
import { type Reading, toDecimalString, toDouble, withoutMultiplier } from './reading.js';

/** An `int` has at most 31 factors of 2 or 5, so a quotient that ends does so within this many more digits. */
const EXTRA_DIGITS = 31;

/**
 * A decimal string, or a double for NaN and the infinities. As in Java, a quotient that never ends is rounded to the
 * places that were read.
 */
export function toExactValue(reading: Reading, mode: RoundingMode): string | number {
  const shifted = withoutMultiplier(reading);
  const { negative, digits, exponent, multiplier } = shifted;
  if (digits > 'A' || !multiplier) return toDouble(shifted) / multiplier;
  if (multiplier === 1) return toDecimalString(shifted);

  checkDigitCount(digits.length);
  const dividend = BigInt(digits) * 10n ** BigInt(EXTRA_DIGITS);
  const divisor = BigInt(Math.abs(multiplier));
  const endless = dividend % divisor > 0;
  const sign = negative !== multiplier < 0 ? '-' : '';
  let quotient = toDigits(`${sign}${dividend / divisor}.${+endless}e${exponent - EXTRA_DIGITS}`);
  if (endless) quotient = roundDigits(quotient, quotient.point - exponent, mode);
  return toDecimalString({ ...shifted, ...quotient, exponent: quotient.point - quotient.digits.length });
}
