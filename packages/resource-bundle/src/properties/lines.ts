import { replaceEach } from '../text-builder.js';

/** One key and its value, which may stand on several lines of the file. */
export interface LogicalLine {
  /** The text without its continuations. Escapes are still as written. */
  readonly content: string;
  /** The offset of its first character in the file. */
  readonly start: number;
}

const BACKSLASH = 0x5c;
const LINE_END = /[\r\n]/g;
const NOT_BLANK = /[^ \t\f\r\n]/g;
const CONTINUATION = /\\(?:\r\n?|\n)[ \t\f]*/g;

/** Calls `visit` for each line that is neither blank nor a comment. */
export function forEachLogicalLine(text: string, visit: (line: LogicalLine) => void): void {
  let end: number;
  for (let start = find(NOT_BLANK, text, 0); start < text.length; start = find(NOT_BLANK, text, end)) {
    end = find(LINE_END, text, start);
    if (text[start] === '#' || text[start] === '!') continue;
    if (end === start + 1 && text[start] === '\\') {
      // Java: a continuation alone starts nothing, but in the last two characters of a file it is an empty entry.
      if (end + 1 >= text.length) visit({ content: '', start });
      continue;
    }

    const firstEnd = end;
    while (end < text.length && isContinued(text, end)) {
      end = find(LINE_END, text, end + (text.startsWith('\r\n', end) ? 2 : 1));
    }
    const written = text.slice(start, isContinued(text, end) ? end - 1 : end);
    visit({ content: end === firstEnd ? written : replaceEach(written, CONTINUATION, ''), start });
  }
}

/** Where the character at `index` of a line's content stands in the file. */
export function offsetInFile(text: string, { start }: LogicalLine, index: number): number {
  let offset = start;
  for (let left = index; ; left--) {
    while ((text[offset + 1] === '\n' || text[offset + 1] === '\r') && isContinued(text, offset + 1)) {
      CONTINUATION.lastIndex = offset;
      CONTINUATION.test(text);
      offset = CONTINUATION.lastIndex;
    }
    if (left <= 0) return offset;
    offset++;
  }
}

/** Whether an odd number of backslashes stands before `end`. */
function isContinued(text: string, end: number): boolean {
  let at = end;
  while (at > 0 && text.charCodeAt(at - 1) === BACKSLASH) at--;
  return (end - at) % 2 === 1;
}

/** The offset of the next character that matches, or the end of the text. */
function find(character: RegExp, text: string, from: number): number {
  character.lastIndex = from;
  return character.test(text) ? character.lastIndex - 1 : text.length;
}
