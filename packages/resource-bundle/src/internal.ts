// For the other @x packages, which pin this one's exact version. No promise covers these names.
export { listSuffixes } from './bundle/candidates.js';
export { decode, type Decoded } from './decode.js';
export { checkEncoding } from './encoding.js';
export { checkSize } from './input.js';
export { type Place, placeOf } from './place.js';
export { type Entry, forEachEntry, offsetOfValue } from './properties/entries.js';
export { readXmlEntries } from './xml/parse.js';
