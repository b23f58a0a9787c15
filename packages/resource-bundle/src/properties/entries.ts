import { excerpt } from '@x/base';
import { TextBuilder } from '../text-builder.js';
import { forEachLogicalLine, type LogicalLine, offsetInFile } from './lines.js';

export interface Entry {
  readonly key: string;
  readonly value: string;
  readonly line: LogicalLine;
  /** Where the value starts in the line's content. */
  readonly valueStart: number;
}

/** Told of a `\u` without four hex digits. If it returns, the backslash is dropped and reading goes on. */
export type OnMalformedEscape = (reason: string, offset: number) => void;

const KEY_END = /\\.|[=: \t\f]/gs;
const SEPARATOR = /[ \t\f]*(?:[=:][ \t\f]*)?/y;
const ESCAPED: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

/** Calls `visit` for each entry of a `.properties` file in order, duplicates included. */
export function forEachEntry(text: string, visit: (entry: Entry) => void, onMalformed: OnMalformedEscape): void {
  forEachLogicalLine(text, (line) => {
    const { content } = line;
    const keyEnd = findKeyEnd(content);
    SEPARATOR.lastIndex = keyEnd;
    SEPARATOR.test(content);
    const valueStart = SEPARATOR.lastIndex;

    let isReported = false;
    const read = (from: number, to?: number): string =>
      unescape(content.slice(from, to), (index, found) => {
        // Once a line, as finding the place takes a walk along it.
        if (isReported) return;
        isReported = true;
        const reason = `Expected four hex digits after \\u, but found ${found ? excerpt(found) : 'none'}`;
        onMalformed(reason, offsetInFile(text, line, from + index));
      });
    visit({ key: read(0, keyEnd), value: read(valueStart), line, valueStart });
  });
}

/** Where the character at `index` of an entry's value stands in the file. */
export function offsetOfValue(text: string, { line, valueStart }: Entry, index: number): number {
  let at = valueStart;
  for (let left = index; left > 0 && at < line.content.length; left--) {
    if (line.content[at] === '\\') at += isUnicodeEscape(line.content, at) ? 6 : 2;
    else at++;
  }
  return offsetInFile(text, line, at);
}

function findKeyEnd(content: string): number {
  KEY_END.lastIndex = 0;
  for (let match = KEY_END.exec(content); match; match = KEY_END.exec(content)) {
    const isEscape = match[0].length > 1;
    if (!isEscape) return match.index;
  }
  return content.length;
}

function unescape(written: string, onMalformed: (index: number, found: string) => void): string {
  let at = written.indexOf('\\');
  if (at < 0) return written;

  const result = new TextBuilder();
  let from = 0;
  for (; at >= 0; at = written.indexOf('\\', from)) {
    if (at > from) result.add(written.slice(from, at));
    if (isUnicodeEscape(written, at)) {
      result.add(String.fromCharCode(parseInt(written.slice(at + 2, at + 6), 16)));
      from = at + 6;
    } else {
      const letter = written.charAt(at + 1);
      if (letter === 'u') onMalformed(at, written.slice(at + 2, at + 6));
      result.add(ESCAPED[letter] ?? letter);
      from = at + 2;
    }
  }
  return result.toString() + written.slice(from);
}

const UNICODE_ESCAPE = /\\u[\dA-Fa-f]{4}/y;

function isUnicodeEscape(written: string, at: number): boolean {
  UNICODE_ESCAPE.lastIndex = at;
  return UNICODE_ESCAPE.test(written);
}
