// For the compiler and @x/react, which pin this package's exact version. No promise covers these names.
export { type Choices, lookUpOffer } from './load/load-regional.js';
export { chooseForLocale, lookUpNearest, type NearestOffers, type Offer, type Offering } from './load/offers.js';
export type { RegionPatch } from './load/regional-catalog.js';
export { formsOf } from './load/tag-forms.js';
export { DEAD_URL, isScriptUrl } from './markup/script-url.js';
export {
  CLOSE,
  OPEN_ATTRIBUTE,
  OPEN_ELEMENT,
  OPEN_TAG_OR_ELEMENT,
  OPEN_TAG_OR_TEXT,
  STEP_FENCE,
} from './markup/steps.js';
export { VOID_ELEMENT } from './markup/void-elements.js';
export { findOrigin } from './messages/origin.js';
export {
  type CompiledCatalog,
  type CompiledPattern,
  type CurrencyTable,
  type DateSpec,
  formatKey,
  formatSyntaxOf,
  type FormatUse,
  type FullNumber,
  type PluralRules,
  USUAL_CURRENCY_DIGITS,
  type WriterSpec,
} from './model/compiled.js';
export {
  ATTRIBUTE_TYPE,
  type BinaryOperator,
  type Expression,
  EXPRESSION_TYPE,
  PRINTF_DATE_TYPE,
  PRINTF_TYPE,
  PROPERTY_TYPE,
  type StoredExpression,
  type StoredSpecifier,
  TEXT_TYPE,
} from './syntax/model.js';
