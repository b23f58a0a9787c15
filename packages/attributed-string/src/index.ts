export { Annotation } from './annotation.js';
export { Attribute } from './attribute.js';
export { AttributedCharacterIterator, type AttributeRun } from './attributed-character-iterator.js';
export { AttributedString, type AttributeEntries } from './attributed-string.js';
export { type AttributeOrName, StyledStringIterator } from './styled-string-iterator.js';
