// The code that compiled catalogs of version 2 import for their messages. Nothing here parses a pattern or asks the
// host for locale data. Users keep those catalogs, so every later release must serve these names.
export { markupRenderer } from '../markup/markup-renderer.js';
export {
  buddhistEngine,
  calendarEngine,
  type DateEngine,
  japaneseEngine,
  minguoEngine,
  persianEngine,
  resolvedDateType,
  ummAlQuraEngine,
  zoneEngine,
} from './dates.js';
export { resolvedFullNumberType, resolvedNumberType, resolvedPlurals } from './numbers.js';
export { type CatalogContext, patternEngine, type PatternParts } from './patterns.js';
export {
  beanValidationSyntax,
  choiceNodes,
  icuSyntax,
  javaSyntax,
  type NodeKind,
  plainNodes,
  pluralNodes,
  type Syntax,
  tagNodes,
  wicketSyntax,
} from './syntaxes.js';
export { printfType } from './printf.js';
export { textType } from '../syntax/text-type.js';
