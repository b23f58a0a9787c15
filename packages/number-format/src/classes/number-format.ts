// NumberFormat's factories make its subclasses, and ES modules cannot load such a cycle from every side. So the family
// shares this file, and holds only the API: the state is in base.ts and settings.ts, and the work in engine.ts.
import { checkBoolean, checkInteger, type EnumMethods, enumOf, outOfRange, typeError } from '@x/base';
import type { FieldPosition, Format, ParsePosition, Part } from '@x/format';
import { availableLocales, type Locale, type LocaleLike, resolveTag } from '@x/locale';
import { printJavaTexts } from '../compact/scales.js';
import { checkCurrency, type Currency } from '../currency/currency.js';
import type { Numeric } from '../digits/numeric.js';
import { checkRoundingMode, type RoundingMode } from '../digits/rounding-mode.js';
import { parseLocalizedPattern } from '../pattern/localized.js';
import { printPattern } from '../pattern/print.js';
import { change, engineOf, NumberFormatBase, setEngine, settingsOf, withEngine } from './base.js';
import { applyLayout, describeFormat, getAffix, setAffix } from './edits.js';
import { Engine } from './engine.js';
import { formatAndLocate, formatToIterator, parseExactly, parseNumber } from './java-calls.js';
import { customCompactSettings } from './settings.js';
import { layoutOf, patternEngine, stockEngine } from './shared-engines.js';
import { localeSymbols, spellingOf, withCurrency } from './symbol-set.js';
import { type DecimalFormatSymbols, setOf, symbolsFrom } from './symbols.js';

/** `NumberFormat.Style`: `1K` or `1 thousand`. */
export type CompactStyle = 'SHORT' | 'LONG';

/** Java's `NumberFormat`: the stock formats of a locale, and the base of number formats. A subclass needs `format` and `parse`. */
export abstract class NumberFormat extends NumberFormatBase {
  static readonly Style: { readonly [Style in CompactStyle]: Style } & EnumMethods<CompactStyle> =
    /* @__PURE__ */ enumOf({ SHORT: 'SHORT', LONG: 'LONG' });

  static getInstance(locale?: LocaleLike): DecimalFormat {
    return withEngine(DecimalFormat, stockEngine('decimal', resolveTag(locale)));
  }

  static getNumberInstance(locale?: LocaleLike): DecimalFormat {
    return withEngine(DecimalFormat, stockEngine('decimal', resolveTag(locale)));
  }

  /** It rounds to a whole number, and parses integers only. */
  static getIntegerInstance(locale?: LocaleLike): DecimalFormat {
    return withEngine(DecimalFormat, stockEngine('integer', resolveTag(locale)));
  }

  static getPercentInstance(locale?: LocaleLike): DecimalFormat {
    return withEngine(DecimalFormat, stockEngine('percent', resolveTag(locale)));
  }

  /** In the currency of the locale's country, with that currency's fraction digits. */
  static getCurrencyInstance(locale?: LocaleLike): DecimalFormat {
    return withEngine(DecimalFormat, stockEngine('currency', resolveTag(locale)));
  }

  static getCompactNumberInstance(locale?: LocaleLike, style: CompactStyle = 'SHORT'): CompactNumberFormat {
    if (style !== 'SHORT' && style !== 'LONG') throw outOfRange('style', 'a NumberFormat.Style', style);
    return withEngine(CompactNumberFormat, stockEngine(style === 'LONG' ? 'long' : 'short', resolveTag(locale)));
  }

  static getAvailableLocales(): Locale[] {
    return availableLocales();
  }

  abstract override format(value: Numeric, fieldPosition?: FieldPosition): string;

  /** Reads a number from the start of `text`, which may go on after it. Throws a `ParseError` when there is none. */
  abstract parse(text: string): number;
  /** Reads from the position's index and moves it on, or returns `null` and sets its error index. */
  abstract parse(text: string, position?: ParsePosition): number | null;

  parseObject(text: string, position?: ParsePosition): unknown {
    return this.parse(text, position);
  }

  /** As in Java, this and the five that follow throw unless a subclass has the setting. */
  getCurrency(): Currency | null {
    return unsupported('getCurrency');
  }

  setCurrency(_currency: Currency): void {
    unsupported('setCurrency');
  }

  getRoundingMode(): RoundingMode {
    return unsupported('getRoundingMode');
  }

  setRoundingMode(_roundingMode: RoundingMode): void {
    unsupported('setRoundingMode');
  }

  isStrict(): boolean {
    return unsupported('isStrict');
  }

  setStrict(_strict: boolean): void {
    unsupported('setStrict');
  }
}

/** What `DecimalFormat` and `CompactNumberFormat` have in common. */
export abstract class PatternNumberFormat extends NumberFormat {
  format(value: Numeric, fieldPosition?: FieldPosition): string {
    if (fieldPosition !== undefined) return formatAndLocate(this, value, fieldPosition);
    return engineOf(this).formatter(value);
  }

  override formatToParts(value: Numeric): Part[] {
    return engineOf(this).formatter.toParts(value);
  }

  override formatToCharacterIterator(value: Numeric): ReturnType<Format['formatToCharacterIterator']> {
    return formatToIterator(this, value);
  }

  parse(text: string): number;
  parse(text: string, position?: ParsePosition): number | null;
  parse(text: string, position?: ParsePosition): number | null {
    return parseNumber(this, text, position);
  }

  /** Like `parse`, but after `setParseBigDecimal(true)` a finite number comes as a decimal string with every digit. */
  override parseObject(text: string, position?: ParsePosition): number | string | null {
    return this.isParseBigDecimal() ? parseExactly(this, text, position) : this.parse(text, position);
  }

  isParseBigDecimal(): boolean {
    return settingsOf(this).parseBigDecimal;
  }

  /** It changes `parseObject`; `parse` always gives a `number`. */
  setParseBigDecimal(parseBigDecimal: boolean): void {
    checkBoolean('parseBigDecimal', parseBigDecimal);
    change(this, { parseBigDecimal });
  }

  override getRoundingMode(): RoundingMode {
    return settingsOf(this).roundingMode;
  }

  override setRoundingMode(roundingMode: RoundingMode): void {
    checkRoundingMode(roundingMode);
    change(this, { roundingMode });
  }

  override isStrict(): boolean {
    return settingsOf(this).strict;
  }

  /** A strict format wants its exact characters, every grouping separator in its place, and nothing after the suffix. */
  override setStrict(strict: boolean): void {
    checkBoolean('strict', strict);
    change(this, { strict });
  }

  getGroupingSize(): number {
    return settingsOf(this).groupingSize;
  }

  /** From 0, for no groups, to 127. All groups get this size. */
  setGroupingSize(groupingSize: number): void {
    checkInteger('groupingSize', groupingSize, 0, 127);
    change(this, { groupingSize, outerGroupingSize: 0 });
  }
}

/**
 * Formats and parses numbers by a pattern.
 *
 * ```ts
 * new DecimalFormat('#,##0.00', DecimalFormatSymbols.getInstance('de-DE')).format(1234.5); // '1.234,50'
 * ```
 */
export class DecimalFormat extends PatternNumberFormat {
  /** The defaults are those of the default `FORMAT` locale. */
  constructor(pattern?: string, symbols?: DecimalFormatSymbols) {
    super();
    const set = symbols === undefined ? localeSymbols(resolveTag(undefined)) : setOf(symbols);
    setEngine(this, patternEngine(pattern, set));
  }

  /** Sets all that a pattern can say. The symbols, the rounding mode and the parsing settings stay. */
  applyPattern(pattern: string): void {
    applyLayout(this, layoutOf(pattern));
  }

  /** Takes the pattern in the characters of this format's symbols: `#.##0,00` in German. */
  applyLocalizedPattern(pattern: string): void {
    applyLayout(this, parseLocalizedPattern(pattern, spellingOf(settingsOf(this).symbols)));
  }

  toPattern(): string {
    return printPattern(settingsOf(this), settingsOf(this).groupingUsed);
  }

  toLocalizedPattern(): string {
    const settings = settingsOf(this);
    const { groupingUsed, symbols, monetary } = settings;
    return printPattern(settings, groupingUsed, spellingOf(symbols), spellingOf(symbols, monetary));
  }

  /** A copy: pass it back to `setDecimalFormatSymbols` once changed. */
  getDecimalFormatSymbols(): DecimalFormatSymbols {
    return symbolsFrom(settingsOf(this).symbols);
  }

  setDecimalFormatSymbols(symbols: DecimalFormatSymbols): void {
    change(this, { symbols: setOf(symbols) });
  }

  override getCurrency(): Currency | null {
    return this.getDecimalFormatSymbols().getCurrency();
  }

  /** As in Java, the fraction digits stay as they are. */
  override setCurrency(currency: Currency): void {
    checkCurrency(currency);
    change(this, { symbols: withCurrency(settingsOf(this).symbols, currency.getCurrencyCode()) });
  }

  getPositivePrefix(): string {
    return getAffix(this, 'positive', 'prefix');
  }

  /** Like the other three affixes, it is plain text: `%` and `¤` mean nothing in it. */
  setPositivePrefix(text: string): void {
    setAffix(this, 'positive', 'prefix', text);
  }

  getPositiveSuffix(): string {
    return getAffix(this, 'positive', 'suffix');
  }

  setPositiveSuffix(text: string): void {
    setAffix(this, 'positive', 'suffix', text);
  }

  getNegativePrefix(): string {
    return getAffix(this, 'negative', 'prefix');
  }

  setNegativePrefix(text: string): void {
    setAffix(this, 'negative', 'prefix', text);
  }

  getNegativeSuffix(): string {
    return getAffix(this, 'negative', 'suffix');
  }

  setNegativeSuffix(text: string): void {
    setAffix(this, 'negative', 'suffix', text);
  }

  getMultiplier(): number {
    return settingsOf(this).multiplier;
  }

  /** Formatting multiplies by it and parsing divides. `%` in a pattern sets 100. */
  setMultiplier(multiplier: number): void {
    checkInteger('multiplier', multiplier);
    change(this, { multiplier });
  }

  isDecimalSeparatorAlwaysShown(): boolean {
    return settingsOf(this).decimalAlwaysShown;
  }

  setDecimalSeparatorAlwaysShown(alwaysShown: boolean): void {
    checkBoolean('alwaysShown', alwaysShown);
    change(this, { decimalAlwaysShown: alwaysShown });
  }

  override toString(): string {
    return describeFormat('DecimalFormat', this, `pattern: "${this.toPattern()}"`);
  }
}

/** Formats and parses numbers such as `1.2K` and `3 million`. `NumberFormat.getCompactNumberInstance` gives a locale's. */
export class CompactNumberFormat extends PatternNumberFormat {
  /**
   * `compactPatterns` are indexed by power of ten, as in `['', '', '', '0K', '00K']`, and `decimalPattern` serves where
   * one is empty. For patterns such as `{one:0' 'Million other:0' 'Millionen}`, pass rules such as `one:i = 1 and v = 0`.
   */
  constructor(
    decimalPattern: string,
    symbols: DecimalFormatSymbols,
    compactPatterns: readonly string[],
    pluralRules = '',
  ) {
    super();
    setEngine(this, new Engine(customCompactSettings(decimalPattern, setOf(symbols), compactPatterns, pluralRules)));
  }

  override toString(): string {
    const { pattern, texts } = settingsOf(this).compact!;
    const patterns = `decimal pattern: "${pattern}", compact patterns: "[${printJavaTexts(texts).join(', ')}]"`;
    return describeFormat('CompactNumberFormat', this, patterns);
  }
}

function unsupported(method: string): never {
  throw typeError(`This NumberFormat does not support ${method}`, 'UNSUPPORTED_OPERATION');
}
