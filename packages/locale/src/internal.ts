// For the other @x packages, which pin this one's exact version. No promise covers these names.
export { availableLocales, availableTags } from './available.js';
export { type DataReader, defineDomain } from './data/domain.js';
export { ancestorsOf } from './data/inheritance.js';
export { languageTagOf, resolveGeneralTag } from './defaults.js';
export { displayTag, localeOrDefault, toLocale } from './locale.js';
export { hostTag, keywordOf, regionOf, resolveTag } from './resolve-tag.js';
export type { ZoneTexts } from './schema/zone-texts.js';
export { candidateFields } from './tag/candidates.js';
export type { LocaleFields } from './tag/fields.js';
export { fieldsOf } from './tag/from-locale-like.js';
