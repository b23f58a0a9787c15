import { checkLimit, MAX_DIGITS } from '@x/base';
import type { Conventions } from '../conventions.js';
import type { Specifier } from '../pattern/model.js';
import { integerText, withSign } from './layout.js';
import { wrongArgument } from './refuse.js';

/** The Java type that an integral number stands for is the narrower of `int` and `long` that holds it. */
export function bitsOf(value: number): 32 | 64 | undefined {
  if ((value | 0) === value) return 32;
  return Number.isInteger(value) && value >= -(2 ** 63) && value < 2 ** 63 ? 64 : undefined;
}

/** `%d`, `%o` and `%x`. */
export function convertInteger(value: unknown, specifier: Specifier, conventions: Conventions): string {
  if (typeof value !== 'bigint' && !(typeof value === 'number' && Number.isInteger(value))) {
    throw wrongArgument(specifier, 'an integral number or a bigint', value);
  }
  if (specifier.conversion === 'd') {
    return withSign(specifier, value < 0, integerText(magnitude(value, 10), specifier, conventions), conventions.zero);
  }
  // An int or a long shows its two's complement, so it has no sign to dress. A BigInteger shows sign and magnitude.
  const bits = typeof value === 'number' ? bitsOf(value) : undefined;
  if (bits && (specifier.plus || specifier.parentheses)) {
    throw wrongArgument(specifier, 'a bigint to show a sign', value, 'FLAG_MISMATCH');
  }
  const shown = bits ? BigInt.asUintN(bits, BigInt(value)) : value;
  const [radix, prefix] = specifier.conversion === 'o' ? [8, '0'] : [16, '0x'];
  return withSign(specifier, shown < 0, magnitude(shown, radix), '0', specifier.alternate ? prefix : '');
}

function magnitude(value: number | bigint, radix: number): string {
  if (typeof value === 'number' && radix === 10 && Number.isSafeInteger(value)) return `${Math.abs(value)}`;
  const exact = BigInt(value);
  const digits = (exact < 0 ? -exact : exact).toString(radix);
  checkLimit('TOO_MANY_DIGITS', 'Digit count', digits.length, MAX_DIGITS);
  return digits;
}
