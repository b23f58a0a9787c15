export { currencyOfLocale } from './currency/of-locale.js';
export type { CompactData, CompactPatterns } from './data/compact.js';
export type { CurrenciesData, CurrencyNames } from './data/currencies.js';
export type { NumbersData, NumberSymbols, StockPatterns } from './data/numbers.js';
export type { PluralCategory, PluralConditions, PluralForms, PluralsData } from './data/plurals.js';
export type { DecimalLike, Numeric } from './digits/digits.js';
export { RoundingMode } from './digits/rounding-mode.js';
export { createNumberFormatter, type NumberFormatter } from './formatter.js';
export type { NumberFormatterOptions, NumberOptions, NumberStyle } from './options.js';
