import { checkLimit } from './limits.js';
import type { Writer } from './sink.js';

/** UTF-16 units in one result. It is under every engine's longest string, which has no coded error. */
export const MAX_OUTPUT_LENGTH = 100_000_000;

/** `text + more`, for output that a pattern can multiply. */
export function append(text: string, more: string): string {
  checkLength(text.length + more.length);
  return text + more;
}

/** Holds a writer whose output can multiply to the limit, whatever its sink. */
export function limited<Value>(write: Writer<Value>): Writer<Value> {
  return (value, sink) => {
    let length = 0;
    write(value, {
      text(text) {
        checkLength((length += text.length));
        sink.text(text);
      },
      open: (type, detail) => sink.open(type, detail),
      close: () => sink.close(),
    });
  };
}

function checkLength(length: number): void {
  checkLimit('OUTPUT_TOO_LONG', 'Output length', length, MAX_OUTPUT_LENGTH);
}
