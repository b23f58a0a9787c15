import { wrongType } from '@x/base';

/** A decimal.js `Decimal`, or any number object whose `toExponential()` gives all its digits. */
export interface DecimalLike {
  toExponential(): string;
}

/** Java's `double`; its `long` and `BigInteger`; and its `BigDecimal`, as a string such as `'1.50'` or an object. */
export type Numeric = number | bigint | string | DecimalLike;

/** Checks a caller's value. A decimal object becomes its string, or the double when it is not finite. */
export function toPrimitive(value: Numeric): number | bigint | string {
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'string') return value;
  const text: unknown = typeof value?.toExponential === 'function' && value.toExponential();
  if (typeof text !== 'string') throw wrongType('value', 'a number', value);
  return /\d/.test(text) ? text : Number(text);
}
