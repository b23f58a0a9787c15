import { checkDigitCount, type Digits, multiplyDigits, type Numeric, toDigits, toPrimitive } from './digits.js';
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
  /** ICU's way: a double is its shortest digits, so that 2.675 is a tie. Java looks at its exact value. */
  readonly shortestDoubles?: boolean;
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
  const { multiplier, minimumIntegerDigits, maximumIntegerDigits, minimumFractionDigits } = rules;
  const primitive = toPrimitive(value);
  // Java multiplies a double as a double, rounding error included.
  const product = typeof primitive === 'number' ? primitive * multiplier : undefined;
  if (product !== undefined && !isFinite(product)) {
    return { negative: product < 0, integer: '', fraction: '', special: product ? 'infinity' : 'nan' };
  }
  const double = rules.shortestDoubles && product ? undefined : product;
  const exact = double === undefined ? multiplyDigits(toDigits(primitive), multiplier) : toDigits(double);
  const keep = (rules.minimumExponentDigits ? maximumIntegerDigits : exact.point) + rules.maximumFractionDigits;
  const rounded = roundDigits(exact, keep, rules.roundingMode, double);
  if (!rules.minimumExponentDigits) {
    return padDigits(rounded, minimumIntegerDigits, minimumFractionDigits, maximumIntegerDigits);
  }

  // In engineering notation, such as ##0.##E0, the exponent is a multiple of the maximum integer digits.
  const { digits, point } = rounded;
  const step = maximumIntegerDigits;
  const engineering = step > Math.max(1, minimumIntegerDigits);
  const width = !engineering ? minimumIntegerDigits : digits ? point - Math.floor((point - 1) / step) * step : 1;
  const count = Math.max(width, minimumIntegerDigits + minimumFractionDigits, digits.length);
  return { ...cutDigits({ ...rounded, point: width }, width, count - width), exponent: digits ? point - width : 0 };
}

/** Pads a rounded number with zeros. Past `maximumInteger` the high digits are lost, as in Java: 1997 becomes 97. */
export function padDigits(
  number: Digits,
  minimumInteger: number,
  minimumFraction: number,
  maximumInteger = Infinity,
): ShownNumber {
  const fractionCount = Math.max(minimumFraction, number.digits.length - number.point);
  const integerCount = Math.min(maximumInteger, Math.max(minimumInteger, number.point));
  const shown = cutDigits(number, integerCount, fractionCount);
  return integerCount + fractionCount ? shown : { ...shown, integer: '0' };
}

/** That many digits on either side of the point, which must reach as far as the last digit. */
function cutDigits({ negative, digits, point }: Digits, integerCount: number, fractionCount: number): ShownNumber {
  checkDigitCount(integerCount + fractionCount);
  return {
    negative,
    integer: digits
      .slice(Math.max(0, point - integerCount), Math.max(0, point))
      .padEnd(Math.min(point, integerCount), '0')
      .padStart(integerCount, '0'),
    fraction: digits
      .slice(Math.max(0, point))
      .padStart(digits.length - point, '0')
      .padEnd(fractionCount, '0'),
  };
}
