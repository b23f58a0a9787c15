import { checkFunction, checkString, checkType, collectText, emitField } from '@x/base';

/**
 * Where a writer puts its output. Fields nest: `1,234` is `open('integer')`, `text('1')`, `open('group')`,
 * `text(',')`, `close()`, `text('234')`, `close()`.
 */
export interface Sink {
  text(text: string): void;
  /**
   * Starts a field. `type` is Intl's name for the part where Intl has one. `detail` tells apart what that name does
   * not: the pattern letter of an `hour`, or which `argument` of a message this is.
   */
  open(type: string, detail?: unknown): void;
  /** Ends the field that was opened last. */
  close(): void;
}

/** A pattern bound to locale data and options. */
export type Writer<Value> = (value: Value, sink: Sink) => void;

/** Writes a field that holds text alone. */
export function writeField(sink: Sink, type: string, text: string, detail?: unknown): void {
  checkSink(sink);
  checkString('type', type);
  checkString('text', text);
  emitField(sink, type, text, detail);
}

/** The text alone, without its fields. */
export function writeString<Value>(write: Writer<Value>, value: Value): string {
  checkFunction('write', write);
  return collectText(write, value);
}

export function checkSink(sink: Sink): void {
  checkType(typeof sink?.open === 'function', 'sink', 'a sink', sink);
}
