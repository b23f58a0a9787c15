import { checkOutputLength } from '@x/base';
import type { Writer } from './sink.js';

/** Holds a writer whose output can multiply to the limit, whatever its sink. */
export function limited<Value>(write: Writer<Value>): Writer<Value> {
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
