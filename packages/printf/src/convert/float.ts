import { doubleText } from '@x/base';
import { type Digits, padDigits, roundDigits, toDigits, toPrimitive } from '@x/number-format/internal';
import type { Conventions } from '../conventions.js';
import type { Specifier } from '../pattern/model.js';
import { hexFloat } from './hex-float.js';
import { integerText, withSign } from './layout.js';
import { wrongArgument } from './refuse.js';

const DEFAULT_PRECISION = 6;
const MIN_NORMAL = 2.2250738585072014e-308;

/** `%e`, `%f`, `%g` and `%a`. */
export function convertFloat(argument: unknown, specifier: Specifier, conventions: Conventions): string {
  const isHex = specifier.conversion === 'a';
  const isDecimal = typeof argument === 'object' && argument && 'toExponential' in argument;
  const value = isDecimal ? toPrimitive(argument as { toExponential(): string }) : argument;
  if (typeof value === 'number') {
    const negative = value < 0 || Object.is(value, -0);
    if (Number.isNaN(value)) return 'NaN';
    if (!Number.isFinite(value)) return withSign(specifier, negative, 'Infinity');
    if (isHex) return hexText(value, negative, specifier);
  } else if (isHex) {
    throw wrongArgument(specifier, 'a number', argument);
  }
  const number = readDigits(value);
  if (!number) throw wrongArgument(specifier, 'a number, a decimal string or a Decimal', argument);
  return withSign(specifier, number.negative, decimalText(number, specifier, conventions), conventions.shape('0'));
}

function hexText(value: number, negative: boolean, specifier: Specifier): string {
  const { width, precision = 0 } = specifier;
  const [digits, exponent] = hexFloat(Math.abs(value), specifier.precision);
  const padded = digits.padEnd(precision + 2, '0');
  // Java quirk: the 0 flag does not count the zeros that fill the precision, so the text may exceed the width.
  const widened = { ...specifier, width: width + padded.length - digits.length };
  return withSign(widened, negative, `${padded}p${exponent}`, '0', '0x');
}

function readDigits(value: unknown): Digits | undefined {
  // Only for the very smallest doubles are Java's digits not JavaScript's.
  if (typeof value === 'number') return toDigits(value && Math.abs(value) < MIN_NORMAL ? doubleText(value) : value);
  try {
    return typeof value === 'string' ? toDigits(value) : undefined;
  } catch {
    return undefined;
  }
}

/** Java quirk: printf rounds the shortest digits half up, so 1.005 is a tie here and not in DecimalFormat. */
function decimalText(number: Digits, specifier: Specifier, conventions: Conventions): string {
  const { conversion, precision = DEFAULT_PRECISION } = specifier;
  const significant = conversion === 'g' ? precision || 1 : precision + 1;
  const rounded = roundDigits(number, conversion === 'f' ? number.point + precision : significant, 'HALF_UP');
  if (conversion === 'f') return fixedText(rounded, precision, specifier, conventions);

  const exponent = rounded.digits ? rounded.point - 1 : 0;
  if (conversion === 'g' && exponent >= -4 && exponent < significant) {
    return fixedText(rounded, significant - 1 - exponent, specifier, conventions);
  }
  const mantissa = fixedText({ ...rounded, point: 1 }, significant - 1, specifier, conventions);
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${conventions.shape(`${Math.abs(exponent)}`.padStart(2, '0'))}`;
}

function fixedText(rounded: Digits, fractionCount: number, specifier: Specifier, conventions: Conventions): string {
  // The zeros of the precision are added here, as it has a limit of its own.
  const { integer, fraction } = padDigits(rounded, 1, 0);
  const point = fractionCount || specifier.flags.includes('#') ? conventions.decimal : '';
  return integerText(integer, specifier, conventions) + point + conventions.shape(fraction.padEnd(fractionCount, '0'));
}
