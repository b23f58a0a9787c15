import { checkDigitCount, DecimalDigits, type ShownNumber } from '../digits/digits.js';
import { exactProduct, scaledDigits, shifted } from '../digits/multiply.js';
import type { RoundingMode } from '../digits/rounding-mode.js';
import { ROUNDING } from '../digits/rounding-rules.js';
import type { MixedPrecision, Precision, Skeleton } from './model.js';

/** `compact` is ICU's default for that notation: a whole number, but at least two digits. */
export type Rounding = Exclude<Precision, { kind: 'currency' }> | { readonly kind: 'compact' };

/** What decides how many zeros a rounded number is padded with. */
export type Padding = Exclude<Rounding, MixedPrecision>;

/** A number as `digits` × 10^`exponent`, rounded. */
export interface Scaled {
  readonly digits: DecimalDigits;
  readonly exponent: number;
  /** The power of ten of the whole number's first digit. */
  readonly magnitude: number;
  readonly padding: Padding;
}

/** `exponentOf` gives the power of ten that a notation takes out of numbers of one magnitude. */
export function roundScaled(
  number: DecimalDigits,
  rounding: Rounding,
  mode: RoundingMode,
  exponentOf: (magnitude: number) => number,
): Scaled {
  const attempt = (magnitude: number): Scaled => {
    const exponent = number.digits ? exponentOf(magnitude) : 0;
    const exact = shifted(number, -exponent);
    const digits = round(exact, rounding, mode);
    // A number that rounds to zero keeps the magnitude that it had.
    if (!digits.digits) return { digits, exponent, magnitude, padding: paddingOf(rounding, exact) };
    return { digits, exponent, magnitude: digits.point - 1 + exponent, padding: paddingOf(rounding, digits) };
  };
  const first = attempt(number.point - 1);
  // Rounding may carry into the next unit: 999,999 is 1M, not 1000K.
  return first.digits.digits && first.magnitude >= number.point ? attempt(first.magnitude) : first;
}

function round(number: DecimalDigits, rounding: Rounding, mode: RoundingMode): DecimalDigits {
  switch (rounding.kind) {
    case 'compact':
      return number.round(Math.max(2, number.point), ROUNDING[mode]);
    case 'fraction':
      return number.round(number.point + rounding.most, ROUNDING[mode]);
    case 'significant':
      return number.round(rounding.most, ROUNDING[mode]);
    case 'mixed':
      return round(number, winnerOf(rounding, number), mode);
    case 'increment':
      return roundToIncrement(number, DecimalDigits.parse(rounding.increment), mode);
  }
}

/** The one of the two counts that decides for a number. */
function winnerOf({ fraction, significant, priority }: MixedPrecision, number: DecimalDigits): Padding {
  const significantKeepsMore = significant.most >= integerLength(number) + fraction.most;
  return significantKeepsMore === (priority === 'relaxed')
    ? { kind: 'significant', ...significant }
    : { kind: 'fraction', ...fraction };
}

function paddingOf(rounding: Rounding, number: DecimalDigits): Padding {
  if (rounding.kind !== 'mixed') return rounding;
  return rounding.keepsFractionZeros ? { kind: 'fraction', ...rounding.fraction } : winnerOf(rounding, number);
}

function roundToIncrement(number: DecimalDigits, step: DecimalDigits, mode: RoundingMode): DecimalDigits {
  // The quotient to one more place than rounding looks at, with a last 1 for any remainder.
  const shift = number.exponent - step.exponent + 1;
  checkDigitCount(Math.abs(shift));
  const dividend = BigInt(number.digits) * 10n ** BigInt(Math.max(0, shift));
  const divisor = BigInt(step.digits) * 10n ** BigInt(Math.max(0, -shift));
  const lastDigit = dividend % divisor === 0n ? 0n : 1n;
  const quotient = scaledDigits(number.negative, (dividend / divisor) * 10n + lastDigit, -2);
  return exactProduct(quotient.round(quotient.point, ROUNDING[mode]), step);
}

/** Adds the zeros that the skeleton asks for, and cuts off the integer digits that it does not allow. */
export function pad(digits: DecimalDigits, padding: Padding, skeleton: Skeleton): ShownNumber {
  const isStripped = skeleton.stripIfWhole && digits.exponent >= 0;
  const shown = digits.pad(0, isStripped ? 0 : leastFractionDigits(digits, padding), skeleton.maximumIntegerDigits);
  checkDigitCount(skeleton.minimumIntegerDigits + shown.fraction.length);
  const integer = shown.integer.replace(/^0+/, '').padStart(skeleton.minimumIntegerDigits, '0');
  if (integer) return { ...shown, integer };
  // Some digit must show, and the 0 of zero is one of its significant digits.
  const needsZero = !shown.fraction || (!digits.digits && skeleton.precision?.kind === 'significant');
  return { ...shown, integer: needsZero ? '0' : '' };
}

function leastFractionDigits(digits: DecimalDigits, padding: Padding): number {
  switch (padding.kind) {
    case 'compact':
      return 0;
    case 'fraction':
      return padding.least;
    case 'significant':
      return padding.least - integerLength(digits);
    case 'increment':
      return padding.increment.split('.')[1]?.length ?? 0;
  }
}

/** How many significant digits stand before the point: 1 for zero, and -1 for 0.05. */
function integerLength({ digits, point }: DecimalDigits): number {
  return digits ? point : 1;
}
