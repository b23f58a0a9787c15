// For the compiler and @x/react, which pin this package's exact version. No promise covers these names.
export { type Choices, lookUpOffer } from './load/load-regional.js';
export { chooseForLocale, lookUpNearest, type NearestOffers, type Offer, type Offering } from './load/offers.js';
export type { RegionPatch } from './load/regional-catalog.js';
export { formsOf } from './load/tag-forms.js';
export { DEAD_URL, isScriptUrl } from './markup/script-url.js';
export { isHarmlessAttribute, isHarmlessElement } from './markup/never-allowed.js';
export { VOID_ELEMENT } from './markup/void-elements.js';
export { findOrigin } from './messages/origin.js';
export {
  type CompiledCatalog,
  type CompiledPattern,
  type DateSpec,
  formatKey,
  formatSyntaxOf,
  type FormatUse,
  type PluralRules,
  VERSION,
} from './model/compiled.js';
export { CLOSE, type MarkupStep } from './model/markup.js';
export {
  type CurrencyTable,
  type FullNumber,
  type StoredFullNumber,
  type StoredNumber,
  USUAL_CURRENCY_DIGITS,
  USUAL_LAYOUT,
  USUAL_SYMBOLS,
  withUsualMembers,
  type WriterSpec,
} from './model/numbers.js';
export {
  ATTRIBUTE_TYPE,
  type BinaryOperator,
  type Expression,
  EXPRESSION_TYPE,
  type FormatPiece,
  PRINTF_DATE_TYPE,
  PRINTF_TYPE,
  PROPERTY_TYPE,
  type StoredExpression,
  type StoredSpecifier,
  TEXT_TYPE,
} from './syntax/model.js';
