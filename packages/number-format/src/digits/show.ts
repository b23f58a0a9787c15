import { checkDigitCount, type Digits, type Numeric, toDigits, toPrimitive } from './digits.js';
import { roundDigits } from './round.js';
import type { RoundingMode } from './rounding-mode.js';

/** What decides which digits of a number are shown. No minimum exceeds its maximum. */
export interface DigitRules {
  readonly multiplier: number;
  readonly roundingMode: RoundingMode;
  readonly minimumIntegerDigits: number;
  readonly maximumIntegerDigits: number;
  readonly minimumFractionDigits: number;
  readonly maximumFractionDigits: number;
  /** 0 for no exponent. */
  readonly minimumExponentDigits: number;
}

/** A number rounded and padded, in ASCII digits: what a writer dresses and what plural rules look at. */
export interface ShownNumber {
  readonly negative: boolean;
  /** Empty in `.5`. */
  readonly integer: string;
  readonly fraction: string;
  readonly exponent?: number | undefined;
  /** When it is set there are no digits. */
  readonly special?: 'nan' | 'infinity';
}

export function showNumber(value: Numeric, rules: DigitRules): ShownNumber {
  const { multiplier, minimumIntegerDigits, maximumIntegerDigits, minimumFractionDigits, minimumExponentDigits } =
    rules;
  const primitive = toPrimitive(value);
  // Java multiplies a double as a double, rounding error included.
  const double = typeof primitive === 'number' && primitive * multiplier;
  if (!isFinite(+double))
    return { negative: +double < 0, integer: '', fraction: '', special: double ? 'infinity' : 'nan' };
  const exact = double === false ? toDigits(primitive, multiplier) : toDigits(double);
  // Java quirk: with an exponent and no digit allowed on either side of the point, an integer shows them all.
  const keep = minimumExponentDigits
    ? maximumIntegerDigits + rules.maximumFractionDigits || (typeof primitive === 'bigint' ? Infinity : 0)
    : exact.point + rules.maximumFractionDigits;
  const rounded = roundDigits(exact, keep, rules.roundingMode, +double);
  const { digits, point } = rounded;
  if (!minimumExponentDigits) {
    const shown = padDigits(rounded, minimumIntegerDigits, minimumFractionDigits, maximumIntegerDigits);
    return shown.integer + shown.fraction ? shown : { ...shown, integer: '0' };
  }

  // In engineering notation, such as ##0.##E0, the exponent is a multiple of the maximum integer digits.
  const step = maximumIntegerDigits;
  const engineering = step > 1 && step > minimumIntegerDigits;
  const width = !engineering ? minimumIntegerDigits : digits ? ((((point - 1) % step) + step) % step) + 1 : 1;
  return {
    ...padDigits({ ...rounded, point: width }, width, minimumIntegerDigits + minimumFractionDigits - width),
    exponent: digits ? point - width : 0,
  };
}

/** Pads a rounded number with zeros. Past `maximumInteger` the high digits are lost, as in Java: 1997 becomes 97. */
export function padDigits(
  { negative, digits, point }: Digits,
  minimumInteger: number,
  minimumFraction: number,
  maximumInteger: number = Infinity,
): ShownNumber {
  const integerCount = Math.max(minimumInteger, point);
  const fractionCount = Math.max(0, minimumFraction, digits.length - point);
  checkDigitCount(integerCount + fractionCount);
  const all = digits.padEnd(point + fractionCount, '0').padStart(integerCount + fractionCount, '0');
  return {
    negative,
    integer: all.slice(Math.max(0, integerCount - maximumInteger), integerCount),
    fraction: all.slice(integerCount),
  };
}
