import { doubleText } from '@x/base';
import type { Numeric } from '@x/number-format';
import { DecimalDigits, ROUNDING, shifted } from '@x/number-format/internal';
import type { Conventions } from '../conventions.js';
import type { Specifier } from '../pattern/model.js';
import { hexFloat } from './hex-float.js';
import { integerText, withSign } from './layout.js';
import { wrongArgument } from './refuse.js';

const DEFAULT_PRECISION = 6;
const MIN_NORMAL = 2.2250738585072014e-308;

/** Below this, a double times a power of ten is within a hundredth of `TIE_MARGIN` of what its digits give. */
const MAX_SCALED = 1e11;
const TIE_MARGIN = 0.01;
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

/** `%e`, `%f`, `%g` and `%a`. */
export function convertFloat(argument: unknown, specifier: Specifier, conventions: Conventions): string {
  const number = typeof argument === 'number' ? argument : exactValue(argument);
  if (typeof number === 'number') return convertDouble(number, specifier, conventions);
  if (specifier.conversion === 'a') throw wrongArgument(specifier, 'a number', argument);
  if (!number) throw wrongArgument(specifier, 'a number, a decimal string or a Decimal', argument);
  return withSign(specifier, number.negative, decimalText(number, specifier, conventions), conventions.zero);
}

/** The digits of what stands for a `BigDecimal`, or the double for a `Decimal` that is NaN or infinite. */
function exactValue(argument: unknown): DecimalDigits | number | undefined {
  if (typeof argument === 'bigint') return undefined;
  try {
    return DecimalDigits.of(argument as Numeric);
  } catch {
    return undefined;
  }
}

function convertDouble(value: number, specifier: Specifier, conventions: Conventions): string {
  if (Number.isNaN(value)) return 'NaN';
  const negative = value < 0 || Object.is(value, -0);
  const size = Math.abs(value);
  if (size === Infinity) return withSign(specifier, negative, 'Infinity');
  if (specifier.conversion === 'a') return hexText(size, negative, specifier);
  const text =
    fixedByArithmetic(size, specifier, conventions) ?? decimalText(digitsOfDouble(size), specifier, conventions);
  return withSign(specifier, negative, text, conventions.zero);
}

/** Only for the very smallest doubles are Java's digits not JavaScript's. */
function digitsOfDouble(size: number): DecimalDigits {
  return DecimalDigits.parse(size > 0 && size < MIN_NORMAL ? doubleText(size) : size);
}

function hexText(size: number, negative: boolean, specifier: Specifier): string {
  const { width, precision = 0 } = specifier;
  const [digits, exponent] = hexFloat(size, specifier.precision);
  const padded = digits.padEnd(precision + 2, '0');
  // Java quirk: the 0 flag does not count the zeros that fill the precision, so the text may exceed the width.
  const widened = { ...specifier, width: width + padded.length - digits.length };
  return withSign(widened, negative, `${padded}p${exponent}`, '0', '0x');
}

/** `%f` of an everyday double, without spelling out its digits. Near a tie only they can decide: that gives `undefined`. */
function fixedByArithmetic(size: number, specifier: Specifier, conventions: Conventions): string | undefined {
  const { conversion, precision = DEFAULT_PRECISION } = specifier;
  const scale = POWERS_OF_TEN[precision];
  if (conversion !== 'f' || scale === undefined) return undefined;
  const scaled = size * scale;
  const rounded = Math.floor(scaled + 0.5);
  if (scaled >= MAX_SCALED || Math.abs(scaled - rounded) > 0.5 - TIE_MARGIN) return undefined;
  const integer = Math.floor(rounded / scale);
  const fraction = precision === 0 ? '' : `${rounded - integer * scale}`.padStart(precision, '0');
  return joinAtPoint(`${integer}`, fraction, specifier, conventions);
}

/** Java quirk: printf rounds the shortest digits half up, so 1.005 is a tie here and not in DecimalFormat. */
function decimalText(number: DecimalDigits, specifier: Specifier, conventions: Conventions): string {
  const { conversion, precision = DEFAULT_PRECISION } = specifier;
  if (conversion === 'f') {
    return fixedText(number.round(number.point + precision, ROUNDING.HALF_UP), precision, specifier, conventions);
  }
  const significant = conversion === 'g' ? Math.max(precision, 1) : precision + 1;
  const rounded = number.round(significant, ROUNDING.HALF_UP);
  const exponent = rounded.digits ? rounded.point - 1 : 0;
  if (conversion === 'g' && exponent >= -4 && exponent < significant) {
    return fixedText(rounded, significant - 1 - exponent, specifier, conventions);
  }
  const mantissa = fixedText(shifted(rounded, -exponent), significant - 1, specifier, conventions);
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${conventions.shape(`${Math.abs(exponent)}`.padStart(2, '0'))}`;
}

function fixedText(rounded: DecimalDigits, precision: number, specifier: Specifier, conventions: Conventions): string {
  // The zeros of the precision are added here, as it has a limit of its own.
  const { integer, fraction } = rounded.pad(1, 0);
  return joinAtPoint(integer, fraction.padEnd(precision, '0'), specifier, conventions);
}

function joinAtPoint(integer: string, fraction: string, specifier: Specifier, conventions: Conventions): string {
  const point = fraction || specifier.alternate ? conventions.decimal : '';
  return integerText(integer, specifier, conventions) + point + conventions.shape(fraction);
}
