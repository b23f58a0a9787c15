import { checkDigitCount } from '@x/number-format/internal';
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
  const { conversion, flags } = specifier;
  if (conversion === 'd') {
    const digits = magnitude(value, 10);
    return withSign(specifier, value < 0, integerText(digits, specifier, conventions), conventions.shape('0'));
  }
  // An int or a long shows its two's complement, so it has no sign to dress. A BigInteger shows sign and magnitude.
  const bits = typeof value === 'number' && bitsOf(value);
  if (bits && /[+ (]/.test(flags)) throw wrongArgument(specifier, 'a bigint to show a sign', value, 'FLAG_MISMATCH');
  const shown = bits ? BigInt.asUintN(bits, BigInt(value)) : value;
  const prefix = !flags.includes('#') ? '' : conversion === 'o' ? '0' : '0x';
  return withSign(specifier, shown < 0, magnitude(shown, conversion === 'o' ? 8 : 16), '0', prefix);
}

function magnitude(value: number | bigint, radix: number): string {
  const exact = typeof value === 'number' && !Number.isSafeInteger(value) ? BigInt(value) : value;
  const digits = (exact < 0 ? -exact : exact).toString(radix);
  checkDigitCount(digits.length);
  return digits;
}
