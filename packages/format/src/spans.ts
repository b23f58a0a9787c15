import { checkFunction } from '@x/base';
import type { Writer } from './sink.js';

/** One field's place in the text, with the `type` and `detail` that its writer gave. `end` is exclusive. */
export interface Span {
  readonly type: string;
  readonly detail: unknown;
  readonly begin: number;
  end: number;
}

export interface SpannedText {
  text: string;
  /** In the order of opening, so a field comes before those inside it. Empty fields are kept. */
  readonly spans: Span[];
}

/** The string, with the place of every field: what a class needs for `FieldPosition` and character iterators. */
export function writeSpans<Value>(write: Writer<Value>, value: Value): SpannedText {
  checkFunction('write', write);
  const result: SpannedText = { text: '', spans: [] };
  const unclosed: Span[] = [];
  write(value, {
    text(text) {
      result.text += text;
    },
    open(type, detail) {
      const span = { type, detail, begin: result.text.length, end: 0 };
      result.spans.push(span);
      unclosed.push(span);
    },
    close() {
      unclosed.pop()!.end = result.text.length;
    },
  });
  return result;
}
