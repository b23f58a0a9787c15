import { checkLimit, MAX_DIGITS, outOfRange } from '@x/base';
import { type Numeric, toPrimitive } from './numeric.js';
import { compareWithHalf, type RoundingRule } from './round.js';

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

/** A sign, the digits on either side of the point (at least one), and an exponent that a double holds exactly. */
const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,15}))?$/i;

/** The finite number ±0.`digits` × 10^`point`: 12.5 has the digits `125` and the point 2. It knows no locale. */
export class DecimalDigits {
  readonly negative: boolean;
  /** ASCII, with no leading or trailing zero. Empty for zero, whose `point` is 0. */
  readonly digits: string;
  readonly point: number;

  /** `digits` may have zeros at either end. */
  constructor(negative: boolean, digits: string, point: number) {
    let start = 0;
    let end = digits.length;
    while (digits[start] === '0') start++;
    while (end > start && digits[end - 1] === '0') end--;
    this.negative = negative;
    this.digits = digits.slice(start, end);
    this.point = start < end ? point - start : 0;
  }

  /** Checks a caller's value, and gives its digits. NaN and the infinities have none, and come back as doubles. */
  static of(value: Numeric): DecimalDigits | number {
    if (value instanceof DecimalDigits) return value;
    const primitive = toPrimitive(value);
    return typeof primitive === 'number' && !Number.isFinite(primitive) ? primitive : DecimalDigits.parse(primitive);
  }

  /** A double gives its shortest digits, and only a double can be -0, as in Java. NaN and the infinities are refused. */
  static parse(value: number | bigint | string): DecimalDigits {
    const match = DECIMAL.exec(`${value}`);
    if (!match) throw outOfRange('value', 'a decimal number', value, 'BAD_DECIMAL');
    const [, sign, integer = '', fraction = '', exponent = 0] = match;
    const digits = integer + fraction;
    const negative = sign === '-' ? /[1-9]/.test(digits) : Object.is(value, -0);
    return new DecimalDigits(negative, digits, integer.length + Number(exponent));
  }

  /** The power of ten of the last digit: the number is ±`BigInt(digits)` × 10^`exponent`. */
  get exponent(): number {
    return this.point - this.digits.length;
  }

  /**
   * Rounds to `keep` significant digits, which may be zero or fewer; `point + n` keeps n fraction digits. Pass the
   * `double` that the digits came from to break a tie by its exact value, as DecimalFormat does: 2.675 is really
   * 2.67499…. Without it the digits count as exact, as in printf and ICU.
   */
  round(keep: number, roundsUp: RoundingRule, double?: number): DecimalDigits {
    const { negative, digits, point } = this;
    if (!digits || keep >= digits.length) return this;
    const kept = digits.slice(0, Math.max(0, keep));
    const lastIsOdd = Number(kept.slice(-1)) % 2 === 1;
    if (!roundsUp(compareWithHalf(digits, keep, double), lastIsOdd, this)) {
      return new DecimalDigits(negative, kept, point);
    }
    // The carry turns the nines at the end into zeros, and stops at the digit before them.
    let last = kept.length - 1;
    while (kept[last] === '9') last--;
    // All nines, or nothing kept: a single 1, one place up, and further up where `keep` is negative.
    if (last < 0) return new DecimalDigits(negative, '1', point - Math.min(0, keep) + 1);
    return new DecimalDigits(negative, `${kept.slice(0, last)}${Number(kept[last]) + 1}`, point);
  }

  /** Pads with zeros. Past `maximumInteger` the high digits are lost, as in Java: 1997 becomes 97. */
  pad(minimumInteger: number, minimumFraction: number, maximumInteger: number = Infinity): ShownNumber {
    const { negative, digits, point } = this;
    const integerCount = Math.max(minimumInteger, point);
    const fractionCount = Math.max(0, minimumFraction, -this.exponent);
    checkDigitCount(integerCount + fractionCount);
    const all = digits.padEnd(point + fractionCount, '0').padStart(integerCount + fractionCount, '0');
    return {
      negative,
      integer: all.slice(Math.max(0, integerCount - maximumInteger), integerCount),
      fraction: all.slice(integerCount),
    };
  }

  /** `-0.125e2`. This makes the digits a `Numeric`, which every format takes. */
  toExponential(): string {
    return `${this.negative ? '-' : ''}0.${this.digits}e${this.point}`;
  }
}

/** Call it before writing out `count` digits. */
export function checkDigitCount(count: number): void {
  checkLimit('TOO_MANY_DIGITS', 'Digit count', count, MAX_DIGITS);
}
