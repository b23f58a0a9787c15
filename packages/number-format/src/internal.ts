// For the other @x packages, which pin this one's exact version. No promise covers these names.
export { COMPACT_SHAPE } from './data/compact.js';
export { CURRENCIES_SHAPE } from './data/currencies.js';
export { NUMBERS_SHAPE } from './data/numbers.js';
export { PLURALS_SHAPE } from './data/plurals.js';
