// For the other @x packages, which pin this one's exact version. No promise covers these names.
export { readText } from './read-text.js';
export { TextCursor } from './text-cursor.js';
