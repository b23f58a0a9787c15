import { checkInstance, checkString, cloneAs, digitsFrom, hashString, outOfRange, refuseOtherCopy } from '@x/base';
import { availableLocales, type Locale, type LocaleLike, resolveTag } from '@x/locale';
import { toLocale } from '@x/locale/internal';
import { checkCurrency, Currency } from '../currency/currency.js';
import { numericCodeOf } from '../currency/codes.js';
import { localeSymbols, type SymbolSet, visibleChar, withCurrency } from './symbol-set.js';

/** The state of a caller's symbols, which is all that a format keeps of them. */
export function setOf(symbols: DecimalFormatSymbols): SymbolSet {
  checkInstance('symbols', symbols, DecimalFormatSymbols, 'a DecimalFormatSymbols');
  return DecimalFormatSymbols.setOf(symbols);
}

export function symbolsFrom(set: SymbolSet): DecimalFormatSymbols {
  return DecimalFormatSymbols.from(set);
}

/**
 * The characters that a DecimalFormat writes and reads. A format copies them, so change them first and then pass them in.
 * Where a locale's sign has bidi marks around it, the format writes them, and the getter leaves them out.
 */
export class DecimalFormatSymbols {
  #set: SymbolSet;

  constructor(locale?: LocaleLike) {
    this.#set = localeSymbols(resolveTag(locale));
  }

  /** @internal */
  static setOf(symbols: DecimalFormatSymbols): SymbolSet {
    return symbols.#set;
  }

  /** @internal */
  static from(set: SymbolSet): DecimalFormatSymbols {
    const symbols = new DecimalFormatSymbols(set.tag);
    symbols.#set = set;
    return symbols;
  }

  static getInstance(locale?: LocaleLike): DecimalFormatSymbols {
    return new DecimalFormatSymbols(locale);
  }

  static getAvailableLocales(): Locale[] {
    return availableLocales();
  }

  get [Symbol.toStringTag](): string {
    return 'DecimalFormatSymbols';
  }

  getLocale(): Locale {
    return toLocale(this.#set.tag);
  }

  getZeroDigit(): string {
    return visibleChar(this.#set.digits);
  }

  /** The other digits are the nine characters that follow it in Unicode. */
  setZeroDigit(char: string): void {
    const zero = checkChar(char).codePointAt(0)!;
    if (zero > 0x10ffff - 9) throw outOfRange('char', 'the first of ten characters', char);
    this.#change({ digits: digitsFrom(zero) });
  }

  getGroupingSeparator(): string {
    return this.#set.group;
  }

  setGroupingSeparator(char: string): void {
    this.#change({ group: checkChar(char) });
  }

  getDecimalSeparator(): string {
    return this.#set.decimal;
  }

  setDecimalSeparator(char: string): void {
    this.#change({ decimal: checkChar(char) });
  }

  /** For patterns with a `¤`. */
  getMonetaryGroupingSeparator(): string {
    return this.#set.currencyGroup;
  }

  setMonetaryGroupingSeparator(char: string): void {
    this.#change({ currencyGroup: checkChar(char) });
  }

  /** For patterns with a `¤`. */
  getMonetaryDecimalSeparator(): string {
    return this.#set.currencyDecimal;
  }

  setMonetaryDecimalSeparator(char: string): void {
    this.#change({ currencyDecimal: checkChar(char) });
  }

  getMinusSign(): string {
    return visibleChar(this.#set.minus);
  }

  setMinusSign(char: string): void {
    this.#change({ minus: checkChar(char) });
  }

  getPercent(): string {
    return visibleChar(this.#set.percent);
  }

  setPercent(char: string): void {
    this.#change({ percent: checkChar(char) });
  }

  getPerMill(): string {
    return visibleChar(this.#set.perMille);
  }

  setPerMill(char: string): void {
    this.#change({ perMille: checkChar(char) });
  }

  /** What stands for `#` in a localized pattern. */
  getDigit(): string {
    return this.#set.digit;
  }

  setDigit(char: string): void {
    this.#change({ digit: checkChar(char) });
  }

  /** What stands for `;` in a localized pattern. */
  getPatternSeparator(): string {
    return this.#set.patternSeparator;
  }

  setPatternSeparator(char: string): void {
    this.#change({ patternSeparator: checkChar(char) });
  }

  getExponentSeparator(): string {
    return this.#set.exponent;
  }

  setExponentSeparator(text: string): void {
    this.#change({ exponent: checkText(text) });
  }

  getInfinity(): string {
    return this.#set.infinity;
  }

  setInfinity(text: string): void {
    this.#change({ infinity: checkText(text) });
  }

  getNaN(): string {
    return this.#set.nan;
  }

  setNaN(text: string): void {
    this.#change({ nan: checkText(text) });
  }

  getCurrencySymbol(): string {
    return this.#set.currencySymbol;
  }

  setCurrencySymbol(text: string): void {
    this.#change({ currencySymbol: checkText(text) });
  }

  getInternationalCurrencySymbol(): string {
    return this.#set.currency;
  }

  /** An ISO 4217 code also sets the currency and its symbol. Any other text makes the currency `null`. */
  setInternationalCurrencySymbol(text: string): void {
    this.#change(numericCodeOf(checkText(text)) === undefined ? { currency: text } : withCurrency(this.#set, text));
  }

  getCurrency(): Currency | null {
    return numericCodeOf(this.#set.currency) === undefined ? null : Currency.of(this.#set.currency);
  }

  /** Also sets the two currency symbols, as this locale writes them. */
  setCurrency(currency: Currency): void {
    checkCurrency(currency);
    this.#change(withCurrency(this.#set, currency.getCurrencyCode()));
  }

  clone(): this {
    const copy = cloneAs(this, DecimalFormatSymbols, this.#set.tag);
    copy.#set = this.#set;
    return copy;
  }

  equals(other: unknown): boolean {
    refuseOtherCopy('other', other, DecimalFormatSymbols);
    return other instanceof DecimalFormatSymbols && JSON.stringify(other.#set) === JSON.stringify(this.#set);
  }

  hashCode(): number {
    return hashString(JSON.stringify(this.#set));
  }

  #change(changes: Partial<SymbolSet>): void {
    this.#set = { ...this.#set, ...changes };
  }
}

function checkChar(char: string): string {
  checkString('char', char);
  if (!/^[^]$/u.test(char)) throw outOfRange('char', 'one character', char);
  return char;
}

function checkText(text: string): string {
  checkString('text', text);
  return text;
}
