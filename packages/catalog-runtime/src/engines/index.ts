// The code that compiled catalogs import, from version 2 on. Nothing here parses a pattern or asks the host for locale data, so
// Node loads little more than this. Users keep those catalogs, so every later release must serve these names.
export { loadCatalog, loadOnlyOffer } from '../load/load.js';
export { loadRegional, type RegionalIndex } from '../load/load-regional.js';
export { withoutBaseFile } from '../load/without-base-file.js';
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
export {
  exponentEngine,
  fixedNumberEngine,
  icuSymbolEngine,
  javaSymbolEngine,
  type NumberEngine,
  plainNumberEngine,
  resolvedFullNumbers,
  resolvedFullNumberType,
  resolvedNumbers,
  resolvedNumberType,
  resolvedPlurals,
  type SymbolEngine,
} from './numbers.js';
export { type CatalogContext, patternEngine, type PatternParts } from './patterns.js';
export {
  beanValidationSyntax,
  choiceNodes,
  countNodes,
  icuSyntax,
  javaSyntax,
  type NodeKind,
  plainNodes,
  pluralNodes,
  selectNodes,
  type Syntax,
  tagNodes,
  wicketSyntax,
} from './syntaxes.js';
export { textType } from '../syntax/text-type.js';
