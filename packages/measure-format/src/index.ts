export type { PluralPatterns, UnitPatterns, UnitsData, WidthPatterns } from './data/units-data.js';
export { CurrencyAmount } from './currency-amount.js';
export { FormatWidth } from './format-width.js';
export { MeasureFormat } from './measure-format.js';
export { Measure } from './measure.js';
export { Complexity } from './unit/complexity.js';
export { MeasurePrefix } from './unit/prefixes.js';
export { MeasureUnit, type UnitConstant } from './unit/constants.js';
