// For the other @x packages, which pin this one's exact version. No promise covers these names.

// The compiler of bundles reads and checks printf texts.
export type { Specifier } from './pattern/model.js';
export { parsePrintf } from './pattern/parse.js';

// A compiled catalog writes one specifier at a time, with no parser, and with the code for dates only if it has one.
export { type NumberSigns, toConventions } from './conventions.js';
export { type Convert, convertUndated, writeArgument } from './convert/argument.js';
export { convertDateTime } from './convert/date-time.js';
export { toSpecifier } from './pattern/specifier.js';
