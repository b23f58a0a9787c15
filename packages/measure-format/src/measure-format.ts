import { checkConstant, checkInstance, hashString, typeError } from '@x/base';
import { type FieldPosition, Format, type FormatField, type ParsePosition, parseWith, type Part } from '@x/format';
import { type Locale, type LocaleLike, localeOrDefault, resolveTag } from '@x/locale';
import { NumberFormat } from '@x/number-format';
import type { CurrencyAmount } from './currency-amount.js';
import { FormatWidth } from './format-width.js';
import { checkMeasure, Measure } from './measure.js';
import { type Piece, toIterator, toParts, toText, UNIT_FIELD } from './pieces.js';
import { readMoney } from './money.js';
import type { MeasureUnit } from './unit/constants.js';
import { checkUnit } from './unit/unit.js';
import { bindMeasures, type MeasureWriter, type Settings } from './write.js';

/**
 * ICU4J's MeasureFormat: amounts with units, in a locale's words. Immutable.
 *
 * `MeasureFormat.getInstance('fr', FormatWidth.WIDE).format(new Measure(70, MeasureUnit.FOOT))` gives `'70 pieds'`.
 */
export class MeasureFormat extends Format {
  static readonly FormatWidth: typeof FormatWidth = FormatWidth;
  /** The attribute of a unit's or a currency's name. A number has the attributes of `NumberFormat.Field`. */
  static readonly UNIT: FormatField = UNIT_FIELD;

  readonly #locale: Locale;
  readonly #settings: Settings;
  readonly #writer: MeasureWriter;

  private constructor(locale: Locale, width: FormatWidth, own: NumberFormat | undefined, isForMoney: boolean) {
    super();
    const numberFormat = own?.clone() ?? NumberFormat.getInstance(locale);
    this.#locale = locale;
    this.#settings = { tag: resolveTag(locale), width, numberFormat, isStock: !own, isForMoney };
    this.#writer = bindMeasures(this.#settings);
  }

  /** `numberFormat` is copied, so later changes to it do not show. Amounts of money keep their currency's digits. */
  static getInstance(locale: LocaleLike | undefined, width: FormatWidth, numberFormat?: NumberFormat): MeasureFormat {
    checkConstant('width', width, FormatWidth);
    if (numberFormat !== undefined) checkInstance('numberFormat', numberFormat, NumberFormat, 'a NumberFormat');
    return new MeasureFormat(localeOrDefault(locale), width, numberFormat, false);
  }

  /** A wide format that writes a `CurrencyAmount` with its symbol, as in `€1,234.50`, and parses one. */
  static getCurrencyFormat(locale?: LocaleLike): MeasureFormat {
    return new MeasureFormat(localeOrDefault(locale), FormatWidth.WIDE, undefined, true);
  }

  getLocale(): Locale {
    return this.#locale;
  }

  getWidth(): FormatWidth {
    return this.#settings.width;
  }

  /** A copy. */
  getNumberFormat(): NumberFormat {
    return this.#settings.numberFormat.clone();
  }

  /** One measure, or several as {@link formatMeasures} writes them. */
  format(value: Measure | Iterable<Measure>, fieldPosition?: FieldPosition): string {
    return toText(this.#pieces(value), fieldPosition);
  }

  /** Joins measures by the locale's list of units: `5 feet, 7.5 inches`. All but the last lose their fractions. */
  formatMeasures(...measures: readonly Measure[]): string {
    return this.format(measures);
  }

  /** `3.5 meters per second`. */
  formatMeasurePerUnit(measure: Measure, perUnit: MeasureUnit, fieldPosition?: FieldPosition): string {
    checkMeasure('measure', measure);
    checkUnit('perUnit', perUnit);
    return this.format(
      new Measure(measure.getNumber(), measure.getUnit().product(perUnit.reciprocal())),
      fieldPosition,
    );
  }

  /** The parts have Intl's names: those of the number, `unit`, `currency` and `literal`. */
  override formatToParts(value: Measure | Iterable<Measure>): Part[] {
    return toParts(this.#pieces(value));
  }

  override formatToCharacterIterator(
    value: Measure | Iterable<Measure>,
  ): ReturnType<Format['formatToCharacterIterator']> {
    return toIterator(this.#pieces(value));
  }

  /** `meters`. Intl reveals no display names, so without a `units` record it is the name that follows most numbers. */
  getUnitDisplayName(unit: MeasureUnit): string {
    checkUnit('unit', unit);
    return this.#writer.names.displayName(unit);
  }

  /** Only a format from {@link getCurrencyFormat} parses, as in ICU4J. It reads any currency's symbol or code. */
  parseObject(text: string): CurrencyAmount;
  parseObject(text: string, position?: ParsePosition): CurrencyAmount | null;
  parseObject(text: string, position?: ParsePosition): CurrencyAmount | null {
    if (!this.#settings.isForMoney) {
      const reason = 'Measures cannot be parsed; getCurrencyFormat parses amounts of money, and TimeUnitFormat of time';
      throw typeError(reason, 'UNSUPPORTED_OPERATION');
    }
    return parseWith(text, position, 'an amount of money', (source, cursor) =>
      readMoney(this.#settings.tag, source, cursor),
    );
  }

  /** As it is immutable, the format itself. */
  override clone(): this {
    return this;
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof MeasureFormat)) return false;
    const [ours, theirs] = [this.#settings, other.#settings];
    return (
      this.#locale.equals(other.#locale) &&
      ours.width === theirs.width &&
      ours.isForMoney === theirs.isForMoney &&
      ours.numberFormat.equals(theirs.numberFormat)
    );
  }

  override hashCode(): number {
    return this.#locale.hashCode() ^ hashString(this.#settings.width) ^ this.#settings.numberFormat.hashCode();
  }

  #pieces(value: Measure | Iterable<Measure>): Piece[] {
    if (typeof value !== 'object' || !value || !(Symbol.iterator in value)) {
      checkMeasure('value', value);
      return this.#writer.write([value]);
    }
    const measures = [...value];
    measures.forEach((measure, index) => checkMeasure(`measures[${index}]`, measure));
    return this.#writer.write(measures);
  }
}
