// For the other @x packages, which pin this one's exact version. No promise covers these names.
export { kindsByName } from './check/arguments.js';
export { familyOf } from './find/families.js';
export { frameOf, printable } from './frame.js';
export { builtInTypes } from './read/format-types.js';
export { type ArgumentKind, flatten, listUses } from './read/nodes.js';
export { counted } from './wording.js';
