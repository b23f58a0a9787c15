// The cores of `writeField` and `writeString` in @x/format. Our own writers call them, as they need no checks.

/** A `Sink` of @x/format. */
export interface FieldSink {
  text(text: string): void;
  open(type: string, detail?: unknown): void;
  close(): void;
}

export function emitField(sink: FieldSink, type: string, text: string, detail?: unknown): void {
  sink.open(type, detail);
  sink.text(text);
  sink.close();
}

export function collectText<Value>(write: (value: Value, sink: FieldSink) => void, value: Value): string {
  let output = '';
  write(value, {
    text(text) {
      output += text;
    },
    open() {},
    close() {},
  });
  return output;
}
