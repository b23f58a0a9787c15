import { DecimalDigits } from './digits.js';
import type { Numeric } from './numeric.js';
import { type DigitRules, doubleOf } from './show.js';

export function applyMultiplier(value: Numeric, rules: DigitRules): Numeric {
  const { multiplier } = rules;
  if (multiplier === 1) return value;
  // Java multiplies a double as a double, rounding error included.
  const double = doubleOf(value, rules);
  if (double !== undefined) return double * multiplier;
  const number = DecimalDigits.of(value);
  if (typeof number === 'number') return number * multiplier;
  // A zero takes no sign from the multiplier, as a BigDecimal has no -0.
  if (!number.digits) return number;
  return multiplier === 0 ? DecimalDigits.parse(0) : exactProduct(number, DecimalDigits.parse(multiplier));
}

export function exactProduct(number: DecimalDigits, factor: DecimalDigits): DecimalDigits {
  const negative = number.negative !== factor.negative;
  if (factor.digits === '1') return new DecimalDigits(negative, number.digits, number.point + factor.exponent);
  return scaledDigits(negative, BigInt(number.digits) * BigInt(factor.digits), number.exponent + factor.exponent);
}

/** `number` × 10^`places`. */
export function shifted(number: DecimalDigits, places: number): DecimalDigits {
  return new DecimalDigits(number.negative, number.digits, number.point + places);
}

/** ±`magnitude` × 10^`exponent`, where `magnitude` is not negative. */
export function scaledDigits(negative: boolean, magnitude: bigint, exponent: number): DecimalDigits {
  const digits = `${magnitude}`;
  return new DecimalDigits(negative, digits, digits.length + exponent);
}
