// What a compiled catalog runs on: the engine, with no parser, no probing of Intl and no resolving of locales.
// No promise covers these names.
export type { FormatSource } from './bind/source.js';
export { bindMessage } from './stored/bind.js';
export { bindIcuMessage, bindJavaMessage } from './stored/former.js';
export { choiceNodes, plainNodes, pluralNodes, tagNodes } from './stored/kinds.js';
export { bindDateArgument } from './types/date-argument.js';
export { bindNumberArgument } from './types/numeric.js';
