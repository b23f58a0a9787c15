// For the other @x packages, which pin this one's exact version. No promise covers these names.
export { hashString } from '@x/attributed-string/internal';
export { checkBoolean, checkInteger, checkString, outOfRange, wrongType } from './arguments.js';
export { cloneAs } from './clone.js';
export { excerpt, foundAt } from './describe.js';
export { digitShaper, digitsFrom, digitValue } from './digits.js';
export { doubleText } from './double-text.js';
export {
  checkFieldPosition,
  type FieldsOf,
  type JavaField,
  locateField,
  resetField,
  toCharacterIterator,
} from './fields.js';
export { formatFunction } from './format-function.js';
export { checkLimit, checkPattern } from './limits.js';
export { isBidiMark, looseUnit, matchLoosely } from './loose.js';
export { checkOptions } from './options.js';
export { append, limited } from './output.js';
export { writeParts } from './parts.js';
export { placeFaults } from './place-faults.js';
export { writeField, writeString } from './sink.js';
export { type Span, type SpannedText, writeSpans } from './spans.js';
export { textOf } from './text-of.js';
