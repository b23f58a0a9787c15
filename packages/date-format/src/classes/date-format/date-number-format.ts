import {
  checkBoolean,
  checkFieldPosition,
  checkInteger,
  checkLimit,
  checkString,
  checkType,
  cloneAs,
  digitsFrom,
  hashString,
  outOfRange,
  wrongType,
} from '@x/base';
import { type FieldPosition, Format, MAX_DIGITS, type ParsePosition, parseWith, type Part } from '@x/format';
import { type LocaleLike, resolveTag } from '@x/locale';
import type { Currency } from '@x/number-format';
import type { Cursor } from '../../engines/read/cursor.js';
import { readDigits, readMinus } from '../../engines/read/integer.js';
import { integerWriter } from '../../engines/write/words.js';
import { digitsOf } from '../../locale-data/dates/read-dates.js';

const MAX_CODE_POINT = 0x10ffff;

/** What ICU4J's class inherits from `NumberFormat`. They are kept, cloned and compared, and change no text. */
interface InheritedSettings {
  groupingUsed: boolean;
  parseIntegerOnly: boolean;
  parseStrict: boolean;
  minimumFractionDigits: number;
  maximumFractionDigits: number;
  currency: Currency | null;
}

/** ICU4J's `DateNumberFormat`: integers alone, in a locale's digits, with no grouping. */
export class DateNumberFormat extends Format {
  static readonly INTEGER_FIELD = 0;
  static readonly FRACTION_FIELD = 1;

  #digits: string;
  #minimum = 1;
  #maximum = 0x7fffffff;
  #positiveOnly = false;
  #inherited: InheritedSettings = {
    groupingUsed: true,
    parseIntegerOnly: false,
    parseStrict: false,
    minimumFractionDigits: 0,
    maximumFractionDigits: 3,
    currency: null,
  };

  /** `digits` replaces the locale's: all ten, or a zero that the others follow in Unicode. */
  constructor(locale?: LocaleLike, digits?: string) {
    super();
    const tag = resolveTag(locale);
    this.#digits = digits === undefined ? digitsOf(tag) : tenDigits('digits', digits);
  }

  /** Digits past the maximum are cut off at the front: with 2, the year 2025 is `25`. */
  format(value: number | bigint, fieldPosition?: FieldPosition): string {
    const text = this.formatToParts(value)
      .map((part) => part.value)
      .join('');
    if (fieldPosition !== undefined) {
      checkFieldPosition(fieldPosition);
      const wanted =
        fieldPosition.getField() === DateNumberFormat.INTEGER_FIELD ||
        fieldPosition.getFieldAttribute()?.getName() === 'integer';
      fieldPosition.setBeginIndex(wanted && value < 0 ? 1 : 0);
      fieldPosition.setEndIndex(wanted ? text.length : 0);
    }
    return text;
  }

  override formatToParts(value: number | bigint): Part[] {
    if (typeof value !== 'bigint' && typeof value !== 'number') throw wrongType('value', 'a number or a bigint', value);
    if (typeof value === 'number' && !Number.isInteger(value)) throw outOfRange('value', 'an integer', value);
    const digits = `${BigInt(value)}`.replace('-', '');
    const kept = digits.slice(-Math.max(1, this.#maximum)).replace(/^0+\B/, '');
    const count = Math.min(Math.max(this.#minimum, kept.length), this.#maximum);
    checkLimit('TOO_MANY_DIGITS', 'Digit count', count, MAX_DIGITS);
    const integer = { type: 'integer', value: integerWriter(this.#digits, count)(BigInt(kept)) };
    return value < 0 ? [{ type: 'minusSign', value: '-' }, integer] : [integer];
  }

  /** Reads this format's digits, and those of any script. */
  parse(text: string): number;
  parse(text: string, position: ParsePosition | undefined): number | null;
  parse(text: string, position?: ParsePosition): number | null {
    return parseWith(text, position, 'an integer', (_, at) => {
      const cursor: Cursor = { text, index: at.getIndex(), mode: 'loose' };
      const negative = !this.#positiveOnly && readMinus(cursor);
      const size = cursor.index < 0 ? -1 : readDigits(cursor, text.length, this.getDigits());
      if (size < 0) {
        at.setErrorIndex(at.getIndex());
        return null;
      }
      at.setIndex(cursor.index);
      return negative && size > 0 ? -size : size;
    });
  }

  parseObject(text: string, position?: ParsePosition): number | null {
    return this.parse(text, position);
  }

  getDigits(): string[] {
    return [...this.#digits];
  }

  getZeroDigit(): string {
    return this.getDigits()[0]!;
  }

  /** The other digits become the nine characters that follow it. */
  setZeroDigit(zero: string): void {
    this.#digits = tenDigits('zero', zero);
  }

  getMinimumIntegerDigits(): number {
    return this.#minimum;
  }

  setMinimumIntegerDigits(count: number): void {
    checkInteger('count', count, 0);
    this.#minimum = count;
  }

  getMaximumIntegerDigits(): number {
    return this.#maximum;
  }

  setMaximumIntegerDigits(count: number): void {
    checkInteger('count', count, 0);
    this.#maximum = count;
  }

  isParsePositiveOnly(): boolean {
    return this.#positiveOnly;
  }

  /** Makes `parse` refuse a minus sign. */
  setParsePositiveOnly(positiveOnly: boolean): void {
    checkBoolean('positiveOnly', positiveOnly);
    this.#positiveOnly = positiveOnly;
  }

  isGroupingUsed(): boolean {
    return this.#inherited.groupingUsed;
  }

  setGroupingUsed(used: boolean): void {
    checkBoolean('used', used);
    this.#inherited.groupingUsed = used;
  }

  isParseIntegerOnly(): boolean {
    return this.#inherited.parseIntegerOnly;
  }

  setParseIntegerOnly(integerOnly: boolean): void {
    checkBoolean('integerOnly', integerOnly);
    this.#inherited.parseIntegerOnly = integerOnly;
  }

  isParseStrict(): boolean {
    return this.#inherited.parseStrict;
  }

  setParseStrict(strict: boolean): void {
    checkBoolean('strict', strict);
    this.#inherited.parseStrict = strict;
  }

  getMinimumFractionDigits(): number {
    return this.#inherited.minimumFractionDigits;
  }

  /** A negative count is 0, and the maximum rises to it. */
  setMinimumFractionDigits(count: number): void {
    checkInteger('count', count);
    this.#inherited.minimumFractionDigits = Math.max(0, count);
    this.#inherited.maximumFractionDigits = Math.max(this.#inherited.maximumFractionDigits, count);
  }

  getMaximumFractionDigits(): number {
    return this.#inherited.maximumFractionDigits;
  }

  /** A negative count is 0, and the minimum falls to it. */
  setMaximumFractionDigits(count: number): void {
    checkInteger('count', count);
    this.#inherited.maximumFractionDigits = Math.max(0, count);
    this.#inherited.minimumFractionDigits = Math.min(this.#inherited.minimumFractionDigits, Math.max(0, count));
  }

  getCurrency(): Currency | null {
    return this.#inherited.currency;
  }

  setCurrency(currency: Currency | null): void {
    // Known by shape, so that dates do not bring the class.
    const isCurrency = typeof (currency as Partial<Currency> | undefined)?.getCurrencyCode === 'function';
    checkType(currency === null || isCurrency, 'currency', 'a Currency or null', currency);
    this.#inherited.currency = currency;
  }

  override clone(): this {
    const copy = cloneAs(this, DateNumberFormat, undefined, this.#digits);
    copy.#minimum = this.#minimum;
    copy.#maximum = this.#maximum;
    copy.#positiveOnly = this.#positiveOnly;
    copy.#inherited = { ...this.#inherited };
    return copy;
  }

  override equals(other: unknown): boolean {
    return other instanceof DateNumberFormat && other.#describe() === this.#describe();
  }

  override hashCode(): number {
    return hashString(this.#describe());
  }

  #describe(): string {
    // As in ICU4J, the currency does not count.
    const inherited = Object.values({ ...this.#inherited, currency: null });
    return [this.#digits, this.#minimum, this.#maximum, this.#positiveOnly, ...inherited].join();
  }
}

/** Ten digits as they are, or the run of ten that starts at a zero. */
export function tenDigits(name: string, digits: string): string {
  checkString(name, digits);
  const { length } = [...digits];
  if (length === 10) return digits;
  const zero = digits.codePointAt(0)!;
  if (length !== 1 || zero + 9 > MAX_CODE_POINT) throw outOfRange(name, 'ten digits, or a zero digit', digits);
  return digitsFrom(zero);
}
