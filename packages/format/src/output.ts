import { checkFunction, checkOutputLength } from '@x/base';
import type { Writer } from './sink.js';

/** Holds a writer whose output can multiply to `MAX_OUTPUT_LENGTH`, whatever its sink. */
export function limitOutput<Value>(write: Writer<Value>): Writer<Value> {
  checkFunction('write', write);
  return (value, sink) => {
    let length = 0;
    write(value, {
      text(text) {
        length += text.length;
        checkOutputLength(length);
        sink.text(text);
      },
      open: (type, detail) => sink.open(type, detail),
      close: () => sink.close(),
    });
  };
}
