import type { PluralForms } from './plurals.js';

/** What a locale calls one currency. Its usual symbol is in the `numbers` record. */
export interface CurrencyNames {
  /** `US Dollar`. The default is the code. */
  readonly name?: string;
  /** The name after an amount: `{ one: 'US dollar', other: 'US dollars' }`. The default is `name`. */
  readonly plurals?: PluralForms;
  /** `$` where the usual symbol is `US$`. The default is the usual symbol. */
  readonly narrowSymbol?: string;
}

/** The data of a `currencies` record. */
export interface CurrenciesData {
  /** By ISO 4217 code. */
  readonly names: Readonly<Record<string, CurrencyNames>>;
  /** How an amount `{0}` joins a name `{1}`. The default is `{0} {1}`. */
  readonly amountPatterns?: PluralForms;
}
