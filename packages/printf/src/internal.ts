// For the other @x packages, which pin this one's exact version. No promise covers these names.

// The checker of bundles compares the specifiers of a translation with those of its base text.
export { parsePrintf } from './pattern/parse.js';
