import { LimitError, MAX_DIGITS } from '@x/format';
import { outOfRange, wrongType } from '@x/format/internal';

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

/** `point` counts from the start of `padded`, which may begin or end in zeros. */
export function trimDigits(negative: boolean, padded: string, point: number): Digits {
  const start = padded.search(/[^0]|$/);
  let end = padded.length;
  while (padded[end - 1] === '0') end--;
  return { negative, digits: padded.slice(start, end), point: end && point - start };
}

/** A double gives its shortest digits. Only a double can be -0, as in Java. NaN and the infinities are refused. */
export function toDigits(value: number | bigint | string): Digits {
  const [, sign, integer, fraction = '', exponent = 0] =
    /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,15}))?$/i.exec(`${value}`) ?? [];
  if (integer === undefined) throw outOfRange('value', 'a decimal number', value, 'BAD_DECIMAL');
  const padded = integer + fraction;
  return trimDigits(Object.is(value, -0) || (sign === '-' && /[^0]/.test(padded)), padded, integer.length + +exponent);
}

/** Checks a caller's value. A decimal object becomes its string, or the double when it is not finite. */
export function toPrimitive(value: Numeric): number | bigint | string {
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'string') return value;
  if (typeof value?.toExponential !== 'function') throw wrongType('value', 'a number, bigint or decimal', value);
  const text = value.toExponential();
  return /\d/.test(text) ? text : +text;
}

/** The exact product with an integer. */
export function multiplyDigits(number: Digits, factor: number): Digits {
  if (factor === 1) return number;
  const { negative, digits, point } = number;
  const product = `${BigInt(digits) * BigInt(Math.abs(factor))}`;
  return trimDigits(product !== '0' && negative !== factor < 0, product, point + product.length - digits.length);
}

/** Call it before writing out `count` digits. */
export function checkDigitCount(count: number): void {
  if (count > MAX_DIGITS) throw new LimitError('TOO_MANY_DIGITS', `A number of ${count} digits`, MAX_DIGITS);
}
