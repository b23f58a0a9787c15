// For the other @x packages, which pin this one's exact version. No promise covers these names.
export { checkIndex, checkType } from './arguments.js';
export { hashString } from './hash.js';
export { readText } from './read-text.js';
export { TextCursor } from './text-cursor.js';
