export {
  type CodedError,
  LimitError,
  MAX_ARGUMENT_INDEX,
  MAX_DIGITS,
  MAX_NESTING,
  MAX_OUTPUT_LENGTH,
  MAX_PATTERN_LENGTH,
  ParseError,
  PatternError,
} from '@x/base';
export { FieldPosition } from './field-position.js';
export { type FieldsOf, type JavaField, locateField, resetField, toCharacterIterator } from './fields.js';
export { FormatField } from './format-field.js';
export { createFormatFunction, type FormatFunction } from './format-function.js';
export { Format } from './format.js';
export { limitOutput } from './output.js';
export { ParsePosition, parseWith } from './parse-position.js';
export { type Part, writeParts } from './parts.js';
export { type Sink, writeField, type Writer, writeString } from './sink.js';
export { type Span, type SpannedText, writeSpans } from './spans.js';
