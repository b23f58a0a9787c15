// What a compiled catalog runs on: the engine, with no parser, no probing of Intl and no resolving of locales.
// No promise covers these names.

// A stored message, bound to the formats that a `FormatSource` gives.
export { BY_INDEX, BY_NAME } from './bind/arguments.js';
export type { Slot } from './bind/slot.js';
export type { FormatSource } from './bind/source.js';
export { bindMessage } from './stored/bind.js';

// The code for each kind of node, apart, so that a catalog ships only the kinds that it has.
export { choiceNodes, countNodes, plainNodes, pluralNodes, selectNodes, tagNodes } from './stored/kinds.js';

// The halves of `dateType` and `numberType` that check an argument, for a formatter that is bound already.
export { bindDateArgument } from './types/date-argument.js';
export { bindNumberArgument } from './bind/numeric.js';

// `dateType` and `timeType` without ICU's calendars and skeletons, for a catalog on the host's data that has no ICU message.
export { javaDateType, javaTimeOfDayType } from './types/java-date.js';
