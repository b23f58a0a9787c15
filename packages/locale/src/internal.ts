// For the other @x packages, which pin this one's exact version. No promise covers these names.

// CLDR's inheritance, for a compiler that looks for the nearest locale.
export { ancestorsOf } from './data/inheritance.js';
// For a compiler that reads snapshots.
export { linkParent } from './data/link.js';
// A record's data, whole, for code that ships no `LocaleData`.
export { mergeWithParents } from './data/merge.js';
// What formats say of a language that the host lacks.
export { packOf, warnOfMissingPack } from './data/missing-pack.js';
// A locale's tag, with the default of each purpose.
export { languageTagOf, resolveTagFor } from './defaults.js';
// `Locale.from`, without the class's other static members.
export { toLocale } from './locale.js';
// A `zones` record as formats read it.
export type { ZoneTexts } from './schema/zone-texts.js';
// A locale's fields, and Java's chain as the suffixes of file names, for code that ships no `Locale`.
export { fieldsOf } from './tag/from-locale-like.js';
export { listSuffixes } from './tag/suffixes.js';
