/** Both count from 1. Columns are in UTF-16 units. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

const LF = 0x0a;
const CR = 0x0d;

/**
 * The line and column of an offset. Lines end in LF, CR or CR LF. To find many places in one pass, ask for them in
 * order and pass the last offset and its place.
 */
export function placeOf(text: string, offset: number, from = 0, known: Place = { line: 1, column: 1 }): Place {
  let line = known.line;
  let lineStart = from - known.column + 1;
  for (let at = from; at < offset; at++) {
    const unit = text.charCodeAt(at);
    if (unit === LF || (unit === CR && text.charCodeAt(at + 1) !== LF)) {
      line++;
      lineStart = at + 1;
    }
  }
  return { line, column: offset - lineStart + 1 };
}
