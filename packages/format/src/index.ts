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
export { FormatField } from './format-field.js';
export { createFormatFunction, type FormatFunction } from './format-function.js';
export { Format } from './format.js';
export { ParsePosition, parseWith } from './parse-position.js';
export type { Part } from './parts.js';
export type { Sink, Writer } from './sink.js';
