export { CharacterIterator, DONE } from './character-iterator.js';
export { StringCharacterIterator } from './string-character-iterator.js';
