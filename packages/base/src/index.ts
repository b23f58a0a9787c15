// For the other @x packages, which pin this one's exact version. No promise covers these names.
export {
  checkBoolean,
  checkConstant,
  checkedString,
  checkFieldPosition,
  checkFunction,
  checkIndex,
  checkInteger,
  checkList,
  checkOptions,
  checkString,
  checkType,
  checkValue,
  mustBe,
  outOfRange,
  wrongType,
} from './arguments.js';
export { cloneAs } from './clone.js';
export { checkInstance, isOtherCopy, refuseOtherCopy } from './copies.js';
export { describe, excerpt, foundAt, textOf } from './describe.js';
export { digitShaper, digitsFrom, digitValue } from './digits.js';
export { doubleText } from './double-text.js';
export { type EnumMethods, enumOf } from './enum.js';
export { type CodedError, LimitError, ParseError, PatternError, rangeError, typeError } from './errors.js';
export { hashString } from './hash.js';
export {
  append,
  checkLimit,
  checkOutputLength,
  checkPattern,
  MAX_ARGUMENT_INDEX,
  MAX_DIGITS,
  MAX_NESTING,
  MAX_OUTPUT_LENGTH,
  MAX_PATTERN_LENGTH,
} from './limits.js';
export { isBidiMark, looseUnit, matchLoosely } from './loose.js';
export { invalidateCaches, memoize } from './memoize.js';
export { type Place, placeOf } from './place.js';
export { placeFaults } from './place-faults.js';
export { collectText, emitField, type FieldSink } from './sink.js';
export { unicodeEscape } from './unicode-escape.js';
