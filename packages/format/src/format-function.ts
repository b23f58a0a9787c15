import { checkFunction } from '@x/base';
import { type Part, writeParts } from './parts.js';
import { checkSink, type Writer, writeString } from './sink.js';

/** What `createNumberFormatter` and its kin return: call it for the string. */
export interface FormatFunction<Value, Piece = Part> {
  (value: Value): string;
  readonly toParts: (value: Value) => Piece[];
  /** Writes the same text, with its nested fields, to a sink of your own. */
  readonly write: Writer<Value>;
}

/**
 * The string and the parts, both from one writer. `toText` is an optional fast path, which must give the writer's
 * text. It becomes the result, so pass a function that nothing else uses.
 */
export function createFormatFunction<Value>(
  write: Writer<Value>,
  toText?: (value: Value) => string,
): FormatFunction<Value> {
  checkFunction('write', write);
  if (toText !== undefined) checkFunction('toText', toText);
  const format = toText ?? ((value: Value): string => writeString(write, value));
  const checkedWrite: Writer<Value> = (value, sink) => {
    checkSink(sink);
    write(value, sink);
  };
  return Object.assign(format, { write: checkedWrite, toParts: (value: Value) => writeParts(write, value) });
}
