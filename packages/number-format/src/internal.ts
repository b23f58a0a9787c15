// For the other @x packages, which pin this one's exact version. No promise covers these names.
export { bindSymbols, type NumberSpec } from './bind.js';
export { change, settingsOf } from './classes/base.js';
export { resolveCompactOptions } from './compact/formatter.js';
export { fractionDigitsOf } from './currency/lookup.js';
export { readCurrencies } from './currency/names.js';
export { findCurrency } from './currency/of-locale.js';
export { readNumberDetails } from './data/number-details.js';
export { readNumbers, symbolsOf } from './data/read-numbers.js';
export { checkDigitCount, type Digits, scaleDigits, toDigits, toPrimitive } from './digits/digits.js';
export { roundDigits } from './digits/round.js';
export { padDigits, showNumber, type ShownNumber } from './digits/show.js';
export { bindFastFormatter, type FastFormatter } from './fast-formatter.js';
export { bindCurrencyName, type Wrapping } from './icu/currency-name.js';
export { shortestDigits } from './icu/shortest-digits.js';
export { spaceCurrency } from './icu/space-currency.js';
export { type PluralSelector, pluralSelector } from './plural/select.js';
export { specOf } from './spec.js';
export { bindWriter } from './write.js';
