export type { CompactData, CompactPatterns } from './data/compact.js';
export type { CurrenciesData, CurrencyNames } from './data/currencies.js';
export type { NumbersData, NumberSymbols, StockPatterns } from './data/numbers.js';
export type { PluralCategory, PluralConditions, PluralForms, PluralsData } from './data/plurals.js';
