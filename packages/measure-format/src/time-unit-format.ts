import { checkInstance, checkInteger, cloneAs, matchLoosely } from '@x/base';
import { type FieldPosition, Format, ParsePosition, parseWith, type Part } from '@x/format';
import { type Locale, type LocaleLike, resolveTag } from '@x/locale';
import { toLocale } from '@x/locale/internal';
import { NumberFormat, type PluralCategory } from '@x/number-format';
import { readUnits } from './data/read-units.js';
import type { FormatWidth } from './format-width.js';
import { MeasureFormat } from './measure-format.js';
import type { Measure } from './measure.js';
import { TimeUnit, TimeUnitAmount } from './time-unit.js';
import { bindUnitNames } from './unit-names.js';

/** The amount that a category's pattern stands for when it shows no number, as the Arabic for "two hours" does. */
const AMOUNTS: Readonly<Record<PluralCategory, number>> = { other: 3, many: 3, few: 3, two: 2, one: 1, zero: 0 };

/** ICU4J's `TimeUnitFormat`: writes measures as a `MeasureFormat` does, and also parses an amount of time. */
export class TimeUnitFormat extends Format {
  static readonly FULL_NAME = 0;
  static readonly ABBREVIATED_NAME = 1;

  #measures: MeasureFormat;
  #ownNumberFormat: NumberFormat | undefined;

  constructor(locale?: LocaleLike, style: number = TimeUnitFormat.FULL_NAME) {
    super();
    checkInteger('style', style, TimeUnitFormat.FULL_NAME, TimeUnitFormat.ABBREVIATED_NAME);
    this.#measures = MeasureFormat.getInstance(locale, style === TimeUnitFormat.FULL_NAME ? 'WIDE' : 'SHORT');
  }

  getLocale(): Locale {
    return this.#measures.getLocale();
  }

  /** A number format that was set stays. */
  setLocale(locale: LocaleLike): this {
    this.#measures = MeasureFormat.getInstance(toLocale(locale), this.getWidth(), this.#ownNumberFormat);
    return this;
  }

  getWidth(): FormatWidth {
    return this.#measures.getWidth();
  }

  /** A copy. */
  getNumberFormat(): NumberFormat {
    return this.#measures.getNumberFormat();
  }

  /** It is copied. `null` brings back the locale's. */
  setNumberFormat(numberFormat: NumberFormat | null): this {
    if (numberFormat !== null) checkInstance('numberFormat', numberFormat, NumberFormat, 'a NumberFormat or null');
    this.#ownNumberFormat = numberFormat?.clone();
    return this.setLocale(this.getLocale());
  }

  format(value: Measure | Iterable<Measure>, fieldPosition?: FieldPosition): string {
    return this.#measures.format(value, fieldPosition);
  }

  formatMeasures(...measures: readonly Measure[]): string {
    return this.format(measures);
  }

  override formatToParts(value: Measure | Iterable<Measure>): Part[] {
    return this.#measures.formatToParts(value);
  }

  override formatToCharacterIterator(
    value: Measure | Iterable<Measure>,
  ): ReturnType<Format['formatToCharacterIterator']> {
    return this.#measures.formatToCharacterIterator(value);
  }

  /** Reads one amount of any `TimeUnit`, in either style and any plural form. The longest match wins. */
  parseObject(text: string): TimeUnitAmount;
  parseObject(text: string, position?: ParsePosition): TimeUnitAmount | null;
  parseObject(text: string, position?: ParsePosition): TimeUnitAmount | null {
    return parseWith(text, position, 'an amount of time', (source, cursor) =>
      readTime(source, cursor, resolveTag(this.getLocale()), this.getNumberFormat()),
    );
  }

  override clone(): this {
    const copy = cloneAs(this, TimeUnitFormat);
    copy.#measures = this.#measures;
    copy.#ownNumberFormat = this.#ownNumberFormat;
    return copy;
  }

  override equals(other: unknown): boolean {
    return other instanceof TimeUnitFormat && other.#measures.equals(this.#measures);
  }

  override hashCode(): number {
    return this.#measures.hashCode();
  }
}

function readTime(text: string, position: ParsePosition, tag: string, numbers: NumberFormat): TimeUnitAmount | null {
  const start = position.getIndex();
  let amount: TimeUnitAmount | null = null;
  for (const width of ['wide', 'short'] as const) {
    const names = bindUnitNames(tag, readUnits(tag), width);
    for (const unit of TimeUnit.values()) {
      for (const [category, implied] of Object.entries(AMOUNTS)) {
        const match = matchPattern(names.pattern(unit, category as PluralCategory), text, start, numbers);
        if (!match || match.end <= position.getIndex()) continue;
        amount = new TimeUnitAmount(match.number ?? implied, unit);
        position.setIndex(match.end);
      }
    }
  }
  if (!amount) position.setErrorIndex(start);
  return amount;
}

/** Matches a pattern such as `{0} hours` at `start`. */
function matchPattern(
  pattern: string,
  text: string,
  start: number,
  numbers: NumberFormat,
): { number?: number; end: number } | undefined {
  const [prefix = '', suffix] = pattern.split('{0}');
  const numberStart = matchLoosely(text, start, prefix);
  if (numberStart < 0) return undefined;
  if (suffix === undefined) return { end: numberStart };
  const position = new ParsePosition(numberStart);
  const number = numbers.parse(text, position);
  const end = matchLoosely(text, position.getIndex(), suffix);
  return number === null || end < 0 ? undefined : { number, end };
}
