import { checkLimit, outOfRange, wrongType } from '@x/base';
import { MAX_DIGITS } from '@x/format';

/** A decimal.js `Decimal`, or any number object whose `toExponential()` gives all its digits. */
export interface DecimalLike {
  toExponential(): string;
}

/** Java's `double`; its `long` and `BigInteger`; and its `BigDecimal`, as a string such as `'1.50'` or an object. */
export type Numeric = number | bigint | string | DecimalLike;

/** The finite number ±0.`digits` × 10^`point`: 12.5 has the digits `125` and the point 2. */
export interface Digits {
  readonly negative: boolean;
  /** ASCII, with no leading or trailing zero. Empty for zero, whose `point` is 0. */
  readonly digits: string;
  readonly point: number;
}

/** ±`integer` × 10^`exponent`. */
export function scaleDigits(negative: boolean, integer: bigint, exponent: number): Digits {
  const [, all = '', digits = ''] = /((\d*[1-9])0*)/.exec(`${integer}`) ?? [];
  return { negative, digits, point: all ? exponent + all.length : 0 };
}

/**
 * The exact product of `value` and an integer. A double gives its shortest digits, and only a double can be -0, as in
 * Java. NaN and the infinities are refused.
 */
export function toDigits(value: number | bigint | string, factor = 1): Digits {
  const [match, integer = '', fraction = '', exponent = 0] =
    /^([-+]?(?=\.?\d)\d*)(?:\.(\d*))?(?:e([-+]?\d{1,15}))?$/i.exec(`${value}`) ?? [];
  if (!match) throw outOfRange('value', 'a decimal number', value, 'BAD_DECIMAL');
  const product = BigInt(integer + fraction) * BigInt(factor);
  return scaleDigits(product < 0 || Object.is(value, -0), product, +exponent - fraction.length);
}

/** Checks a caller's value. A decimal object becomes its string, or the double when it is not finite. */
export function toPrimitive(value: Numeric): number | bigint | string {
  if (/num|big|str/.test(typeof value)) return value as number | bigint | string;
  const text = (value as Partial<DecimalLike> | null)?.toExponential?.();
  if (!text) throw wrongType('value', 'a number', value);
  return /\d/.test(text) ? text : +text;
}

/** Call it before writing out `count` digits. */
export function checkDigitCount(count: number): void {
  checkLimit('TOO_MANY_DIGITS', 'Digit count', count, MAX_DIGITS);
}
