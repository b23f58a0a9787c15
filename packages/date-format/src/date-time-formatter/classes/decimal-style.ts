import { checkString, checkValue, hashString, isBidiMark } from '@x/base';
import { availableLocales, type Locale, type LocaleData, type LocaleLike, resolveTag } from '@x/locale';
import { toLocale } from '@x/locale/internal';
import { resolveNumberSpec } from '@x/number-format/internal';
import { ASCII_SYMBOLS, type DecimalSymbols } from '../model/words.js';

let standard: DecimalStyle | undefined;

/** The digits, signs and decimal separator of a `DateTimeFormatter`'s numbers, each one UTF-16 unit. Immutable. */
export class DecimalStyle {
  /** @internal */
  readonly symbols: DecimalSymbols;

  private constructor(symbols: DecimalSymbols) {
    this.symbols = symbols;
  }

  /** `0`, `+`, `-` and `.`, which every formatter starts with. */
  static get STANDARD(): DecimalStyle {
    return (standard ??= new DecimalStyle(ASCII_SYMBOLS));
  }

  /** The locale's. Digits that are not ten UTF-16 units in a row, such as Adlam's, give way to ASCII. */
  static of(locale: LocaleLike, data?: LocaleData): DecimalStyle {
    const tag = resolveTag(toLocale(locale));
    const { digits, minus, decimal } = resolveNumberSpec(tag, {}, data).symbols;
    const areInARow = digits.length === 10 && digits.charCodeAt(9) === digits.charCodeAt(0) + 9;
    const zero = areInARow ? digits.charAt(0) : '0';
    return new DecimalStyle({ zero, plus: '+', minus: withoutMarks(minus), point: withoutMarks(decimal) });
  }

  static ofDefaultLocale(): DecimalStyle {
    return DecimalStyle.of(resolveTag());
  }

  static getAvailableLocales(): Set<Locale> {
    return new Set(availableLocales());
  }

  get [Symbol.toStringTag](): string {
    return 'DecimalStyle';
  }

  getZeroDigit(): string {
    return this.symbols.zero;
  }

  /** The other digits are the nine characters that follow it. */
  withZeroDigit(zeroDigit: string): DecimalStyle {
    return new DecimalStyle({ ...this.symbols, zero: checkChar('zeroDigit', zeroDigit) });
  }

  getPositiveSign(): string {
    return this.symbols.plus;
  }

  withPositiveSign(positiveSign: string): DecimalStyle {
    return new DecimalStyle({ ...this.symbols, plus: checkChar('positiveSign', positiveSign) });
  }

  getNegativeSign(): string {
    return this.symbols.minus;
  }

  withNegativeSign(negativeSign: string): DecimalStyle {
    return new DecimalStyle({ ...this.symbols, minus: checkChar('negativeSign', negativeSign) });
  }

  getDecimalSeparator(): string {
    return this.symbols.point;
  }

  withDecimalSeparator(decimalSeparator: string): DecimalStyle {
    return new DecimalStyle({ ...this.symbols, point: checkChar('decimalSeparator', decimalSeparator) });
  }

  equals(other: unknown): boolean {
    return other instanceof DecimalStyle && other.toString() === this.toString();
  }

  hashCode(): number {
    return hashString(this.toString());
  }

  /** `DecimalStyle[0+-.]`, as in Java. */
  toString(): string {
    const { zero, plus, minus, point } = this.symbols;
    return `DecimalStyle[${zero}${plus}${minus}${point}]`;
  }
}

/** Holds a value to Java's `char`. */
export function checkChar(name: string, value: unknown): string {
  checkString(name, value);
  checkValue(value.length === 1, name, 'one UTF-16 unit', value);
  return value;
}

/** A locale's sign may come with marks of direction. */
function withoutMarks(symbol: string): string {
  return symbol.split('').find((unit) => !isBidiMark(unit.charCodeAt(0))) ?? symbol.charAt(0);
}
