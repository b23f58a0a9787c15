// For the other @x packages, which pin this one's exact version. No promise covers these names.
export {
  checkFieldPosition,
  type FieldsOf,
  type JavaField,
  locateField,
  resetField,
  toCharacterIterator,
} from './fields.js';
export { createFormatFunction as formatFunction } from './format-function.js';
export { limitOutput as limited } from './output.js';
export { writeParts } from './parts.js';
export { writeField, writeString } from './sink.js';
export { type Span, type SpannedText, writeSpans } from './spans.js';
