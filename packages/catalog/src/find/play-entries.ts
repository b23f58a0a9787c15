// The grammar of Play's message files, which differs from that of .properties: a key ends only at `=`, a value is
// trimmed, and the only escapes are \n, \\ and a backslash before a line's end.
import type { PlacedEntry } from '@x/resource-bundle/internal';

/** Told of a line that is no entry, for which Play refuses the whole file. */
export type OnBadLine = (offset: number) => void;

const LINE_START = /\S/g;
const LINE_END = /[\r\n]|$/g;
const KEY = /([^\s=]+)[ \t]*=/y;
const ESCAPE_OR_END = /\\(?:\r\n?|\n|[n\\])|[\r\n]|$/g;
const ESCAPES: Readonly<Record<string, string>> = { '\\n': '\n', '\\\\': '\\' };

/** In order, duplicates included. */
export function readPlayEntries(text: string, onBadLine: OnBadLine): PlacedEntry[] {
  const entries: PlacedEntry[] = [];
  let end: number;
  for (let first = matchAt(LINE_START, text, 0); first; first = matchAt(LINE_START, text, end)) {
    const start = first.index;
    const head = first[0] === '#' ? null : matchAt(KEY, text, start);
    if (!head) {
      if (first[0] !== '#') onBadLine(start);
      end = matchAt(LINE_END, text, start)!.index;
      continue;
    }
    const valueStart = start + head[0].length;
    const { value, end: valueEnd } = readValue(text, valueStart);
    const [from, to] = trimmedRange(value);
    const offsetOf = (index: number): number => readValue(text, valueStart, from + index).end;
    entries.push({ key: head[1]!, value: value.slice(from, to), start, offsetOf, lacksSeparator: () => false });
    end = valueEnd;
  }
  return entries;
}

/** Reads up to the value's end, or until it has `length` characters. */
function readValue(text: string, start: number, length = Infinity): { value: string; end: number } {
  let value = '';
  let at = start;
  for (;;) {
    const { 0: sign, index } = matchAt(ESCAPE_OR_END, text, at)!;
    const end = Math.min(index, at + length - value.length);
    value += text.slice(at, end);
    if (value.length === length || !sign.startsWith('\\')) return { value, end };
    value += ESCAPES[sign] ?? '';
    at = index + sign.length;
  }
}

/** As Java's `trim`, which leaves a no-break space. */
function trimmedRange(value: string): [from: number, to: number] {
  let from = 0;
  let to = value.length;
  while (from < to && value[from]! <= ' ') from++;
  while (from < to && value[to - 1]! <= ' ') to--;
  return [from, to];
}

function matchAt(regExp: RegExp, text: string, offset: number): RegExpExecArray | null {
  regExp.lastIndex = offset;
  return regExp.exec(text);
}
