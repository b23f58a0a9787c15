export { Bidi, type BidiDirection } from './bidi.js';
export { TextAttribute } from './text-attribute.js';
