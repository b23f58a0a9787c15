import { checkDigitCount, type Digits, toDigits } from '../digits/digits.js';
import { roundDigits } from '../digits/round.js';
import { padDigits, type ShownNumber } from '../digits/show.js';
import type { Precision, Skeleton } from './model.js';

/** `compact` is ICU's default for that notation: a whole number, but at least two digits. */
export type Rounding = Exclude<Precision, { kind: 'currency' }> | { readonly kind: 'compact' };

/** A number as `digits` × 10^`exponent`, rounded. */
export interface Scaled {
  readonly digits: Digits;
  readonly exponent: number;
  /** The power of ten of the whole number's first digit. */
  readonly magnitude: number;
}

/** `exponentOf` gives the power of ten that a notation takes out of numbers of one magnitude. */
export function roundScaled(
  number: Digits,
  rounding: Rounding,
  { roundingMode }: Skeleton,
  exponentOf: (magnitude: number) => number,
): Scaled {
  const attempt = (magnitude: number): Scaled => {
    const exponent = number.digits ? exponentOf(magnitude) : 0;
    const digits = round({ ...number, point: number.point - exponent }, rounding, roundingMode);
    return { digits, exponent, magnitude: digits.digits ? digits.point - 1 + exponent : magnitude };
  };
  const first = attempt(number.point - 1);
  // Rounding may carry into the next unit: 999,999 is 1M, not 1000K.
  return first.digits.digits && first.magnitude >= number.point ? attempt(first.magnitude) : first;
}

function round(number: Digits, rounding: Rounding, mode: Skeleton['roundingMode']): Digits {
  if (rounding.kind === 'compact') return roundDigits(number, Math.max(2, number.point), mode);
  if (rounding.kind !== 'increment') {
    return roundDigits(number, rounding.most + (rounding.kind === 'fraction' ? number.point : 0), mode);
  }
  // The quotient to one more place than rounding looks at, with a last 1 for any remainder.
  const step = toDigits(rounding.increment);
  const shift = exponentOfLast(number) - exponentOfLast(step) + 1;
  checkDigitCount(Math.abs(shift));
  const dividend = BigInt(number.digits) * 10n ** BigInt(Math.max(0, shift));
  const divisor = BigInt(step.digits) * 10n ** BigInt(Math.max(0, -shift));
  const quotient = { ...toDigits(`${dividend / divisor}${dividend % divisor ? 1 : 0}e-2`), negative: number.negative };
  return multiply(roundDigits(quotient, quotient.point, mode), step);
}

export function multiply(a: Digits, b: Digits): Digits {
  const product = toDigits(`${BigInt(a.digits) * BigInt(b.digits)}e${exponentOfLast(a) + exponentOfLast(b)}`);
  return { ...product, negative: a.negative !== b.negative };
}

function exponentOfLast({ digits, point }: Digits): number {
  return point - digits.length;
}

/** Adds the zeros that the skeleton asks for, and cuts off the integer digits that it does not allow. */
export function pad(digits: Digits, rounding: Rounding, skeleton: Skeleton): ShownNumber {
  const stripped = skeleton.stripIfWhole && exponentOfLast(digits) >= 0;
  const fractionDigits = stripped ? 0 : leastFractionDigits(digits, rounding);
  const shown = padDigits(digits, 0, fractionDigits, skeleton.maximumIntegerDigits);
  checkDigitCount(skeleton.minimumIntegerDigits + shown.fraction.length);
  const integer = shown.integer.replace(/^0+/, '').padStart(skeleton.minimumIntegerDigits, '0');
  // The 0 of zero is one of its significant digits.
  const bare = shown.fraction && (digits.digits || rounding.kind !== 'significant');
  return { ...shown, integer: integer || (bare ? '' : '0') };
}

function leastFractionDigits({ digits, point }: Digits, rounding: Rounding): number {
  if (rounding.kind === 'compact') return 0;
  if (rounding.kind === 'increment') return rounding.increment.split('.')[1]?.length ?? 0;
  return rounding.kind === 'fraction' ? rounding.least : rounding.least - (digits ? point : 1);
}
