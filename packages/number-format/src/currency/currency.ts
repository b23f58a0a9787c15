import { checkInstance, hashString, outOfRange, refuseOtherCopy, wrongType } from '@x/base';
import { type LocaleLike, resolveTag } from '@x/locale';
import { resolveTagFor } from '@x/locale/internal';
import { readNumbers } from '../data/read-numbers.js';
import { knownCodes, numericCodeOf } from './codes.js';
import { fractionDigitsOf, NO_CURRENCY } from './facts.js';
import { currencyNameOf } from './names.js';
import { findCurrency } from './of-locale.js';
import { currencySymbolOf } from './symbol.js';

const instances = /* @__PURE__ */ new Map<string, Currency>();

/** An ISO 4217 currency. There is one instance of each, so `===` compares them. */
export class Currency {
  readonly #code: string;

  private constructor(code: string) {
    this.#code = code;
  }

  /** @internal The one instance for a code, known or not: locale data may name a currency that is newer than the tables. */
  static of(code: string): Currency {
    if (!instances.has(code)) instances.set(code, new Currency(code));
    return instances.get(code)!;
  }

  /** The currency of a locale's country or `cu` keyword; `null` for Antarctica. Throws for a locale with neither. */
  static getInstance(locale: `${string}${'-' | '_'}${string}` | Exclude<LocaleLike, string>): Currency | null;
  /** By its code in capitals, such as `EUR`. */
  static getInstance(currencyCode: string): Currency;
  static getInstance(codeOrLocale: LocaleLike): Currency | null {
    if (typeof codeOrLocale === 'string' && !/[-_]/.test(codeOrLocale)) {
      if (numericCodeOf(codeOrLocale) !== undefined) return Currency.of(codeOrLocale);
      throw outOfRange('currencyCode', 'an ISO 4217 code such as "EUR"', codeOrLocale, 'UNKNOWN_CURRENCY');
    }
    if (codeOrLocale === undefined) throw wrongType('currencyCode', 'a string or a Locale', codeOrLocale);
    const tag = resolveTag(codeOrLocale);
    const code = findCurrency(tag, readNumbers(tag));
    if (!code) throw outOfRange('locale', 'of an ISO 3166 country', tag, 'UNKNOWN_COUNTRY');
    return code === NO_CURRENCY ? null : Currency.of(code);
  }

  /** A new set of all currencies, withdrawn ones included. */
  static getAvailableCurrencies(): Set<Currency> {
    return new Set(knownCodes().map((code) => Currency.of(code)));
  }

  static availableCurrencies(): IterableIterator<Currency> {
    return Currency.getAvailableCurrencies().values();
  }

  get [Symbol.toStringTag](): string {
    return 'Currency';
  }

  getCurrencyCode(): string {
    return this.#code;
  }

  getNumericCode(): number {
    return numericCodeOf(this.#code) ?? 0;
  }

  /** Three digits: `'036'` for the Australian dollar. */
  getNumericCodeAsString(): string {
    return `${this.getNumericCode()}`.padStart(3, '0');
  }

  /** 2 for the euro, 0 for the yen, and -1 for a unit such as gold. */
  getDefaultFractionDigits(): number {
    return fractionDigitsOf(this.#code);
  }

  /** `$` or `US$`, in `locale` or else the default `DISPLAY` locale. The code stands in where there is no symbol. */
  getSymbol(locale?: LocaleLike): string {
    const tag = resolveTagFor('DISPLAY', locale);
    return currencySymbolOf(tag, this.#code, readNumbers(tag));
  }

  /** `US Dollar`, in `locale` or else the default `DISPLAY` locale. The code stands in where there is no name. */
  getDisplayName(locale?: LocaleLike): string {
    return currencyNameOf(resolveTagFor('DISPLAY', locale), this.#code);
  }

  equals(other: unknown): boolean {
    refuseOtherCopy('other', other, Currency);
    return other === this;
  }

  hashCode(): number {
    return hashString(this.#code);
  }

  toString(): string {
    return this.#code;
  }
}

export function checkCurrency(currency: unknown): asserts currency is Currency {
  checkInstance('currency', currency, Currency, 'a Currency');
}
