// The code that compiled catalogs of version 2 import. Nothing here parses a pattern or asks the host for locale data, so
// Node loads little more than this. Users keep those catalogs, so every later release must serve these names.
export { loadCatalog, loadOnlyOffer } from '../load/load.js';
export { loadRegional, type RegionalIndex } from '../load/load-regional.js';
export { createRegionalCatalog, type RegionalOptions, type Regions } from '../load/regional-catalog.js';
export { markupRenderer } from '../markup/markup-renderer.js';
export { createCatalog } from '../messages/catalog.js';
export { restoreCatalog } from '../messages/serialize.js';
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
export { textType } from '../syntax/text-type.js';
