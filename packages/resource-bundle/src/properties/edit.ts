import { checkString, excerpt, outOfRange, wrongType } from '@x/base';
import { decode } from '../decode.js';
import { PropertiesError } from '../errors.js';
import { checkInput, type PropertiesInput, type ReadOptions } from '../input.js';
import { spliceBytes } from './edit-bytes.js';
import { applySplices, sortSplices, type Splice } from './edit-splices.js';
import { type Entry, forEachEntry, offsetOfValue } from './entries.js';
import { offsetInFile } from './lines.js';
import { stringifyProperties } from './stringify.js';

/** One change to a `.properties` file. */
export type PropertiesEdit =
  /** Sets a value, or with `null` removes the key. A new key goes at the end. */
  | { readonly key: string; readonly value: string | null }
  /** Replaces a stretch of a value. The offsets are in the value as it is read, before any edit. */
  | { readonly key: string; readonly start: number; readonly end: number; readonly text: string };

interface File {
  readonly text: string;
  /** Whether letters outside ASCII are written as `\uXXXX`. */
  readonly ascii: boolean;
}

// What leads up to an entry: its indentation, and lines that hold only a continuation.
const LEAD = /(?<=(?:^|[\r\n])((?:[ \t\f]*\\(?:\r\n?|\n))*[ \t\f]*))/y;
const TRAIL = /\\?(?:\r\n?|\n)?/y;

/**
 * Changes entries and nothing else: comments, order, escapes, line ends and the encoding stay as they are. Text gives
 * text, and bytes give bytes. Of a key that stands twice, the last entry is changed, as it is the one that counts.
 *
 * ```ts
 * editProperties("# Hi\nk = l'\\u00E9t\\u00E9", [{ key: 'k', start: 1, end: 1, text: "'" }]); // "# Hi\nk = l''\\u00E9t\\u00E9"
 * ```
 */
export function editProperties(input: string, edits: readonly PropertiesEdit[], options?: ReadOptions): string;
export function editProperties(
  input: Exclude<PropertiesInput, string>,
  edits: readonly PropertiesEdit[],
  options?: ReadOptions,
): Uint8Array;
export function editProperties(
  input: PropertiesInput,
  edits: readonly PropertiesEdit[],
  options: ReadOptions = {},
): string | Uint8Array {
  const source = checkInput(input, options);
  const decoded = decode(source, options);
  const { text, encoding = 'utf-8' } = decoded;
  // A file that holds only ASCII may be read as Latin-1 elsewhere, so it stays ASCII.
  const isUnicode = /^utf-?(8|16)/i.test(encoding) && !decoded.strayLines;
  const file = { text, ascii: !isUnicode || !/[\x80-\uFFFF]/.test(text) };

  const entries = listEntries(text, options.fileName);
  const splices: Splice[] = [];
  const added = new Map<string, string>();
  for (const [key, changes] of groupByKey(edits)) {
    const present = entries.get(key) ?? [];
    const change = changes[0]!;
    if ('value' in change && change.value === null) splices.push(...present.map((entry) => removal(text, entry)));
    else if (present.length > 0) splices.push(...changeValue(file, present.at(-1)!, changes));
    else if ('value' in change) added.set(key, change.value!);
    else throw outOfRange('The key of an edit with start and end', 'in the file', key);
  }
  if (added.size > 0) splices.push(addition(file, added, applySplices(text, splices)));

  if (typeof source !== 'string') return spliceBytes(source, decoded, splices, options.fileName);
  return (decoded.hasByteOrderMark ? '\uFEFF' : '') + applySplices(text, splices);
}

function listEntries(text: string, fileName: string | undefined): Map<string, Entry[]> {
  const entries = new Map<string, Entry[]>();
  const add = (entry: Entry): void => {
    if (!entries.has(entry.key)) entries.set(entry.key, []);
    entries.get(entry.key)!.push(entry);
  };
  forEachEntry(text, add, (reason, offset) => {
    throw new PropertiesError('MALFORMED_UNICODE_ESCAPE', reason, text, offset, fileName);
  });
  return entries;
}

function groupByKey(edits: readonly PropertiesEdit[]): Map<string, PropertiesEdit[]> {
  if (!Array.isArray(edits)) throw wrongType('edits', 'an array', edits);
  const groups = new Map<string, PropertiesEdit[]>();
  for (const edit of edits as readonly PropertiesEdit[]) {
    if (typeof edit !== 'object' || edit === null) throw wrongType('Each item of edits', 'an object', edit);
    checkString('The key of an edit', edit.key);
    if (!('value' in edit)) checkString('The text of an edit', edit.text);
    else if (edit.value !== null) checkString('The value of an edit', edit.value);

    const group = groups.get(edit.key) ?? [];
    if (group.length > 0 && ('value' in edit || 'value' in group[0]!)) {
      throw outOfRange('A key whose value is set or removed', 'in no other edit', edit.key);
    }
    group.push(edit);
    groups.set(edit.key, group);
  }
  return groups;
}

function changeValue(file: File, entry: Entry, edits: readonly PropertiesEdit[]): Splice[] {
  const { text } = file;
  const inValue = edits.map((edit) =>
    'value' in edit ? { start: 0, end: entry.value.length, text: edit.value! } : edit,
  );
  checkRanges(entry, inValue);
  const value = applySplices(entry.value, inValue);
  if (value === entry.value) return [];

  const splices = inValue.map((splice) => ({
    start: offsetOfValue(text, entry, splice.start),
    end: offsetOfValue(text, entry, splice.end),
    text: escapeValue(splice.text, file),
  }));
  const { start } = entry.line;
  const end = endOf(text, entry);
  const inLine = splices.map((splice) => ({ ...splice, start: splice.start - start, end: splice.end - start }));
  if (readsAs(applySplices(text.slice(start, end), inLine), entry.key, value)) return splices;
  // The edit changed how its neighbours read: a space now leads the value, or the key had no separator.
  return [{ start, end, text: stringifyProperties([[entry.key, value]], { ascii: file.ascii }).slice(0, -1) }];
}

function checkRanges({ key, value }: Entry, splices: readonly Splice[]): void {
  const splitsPair = (at: number): boolean => at > 0 && value.codePointAt(at - 1)! > 0xffff;
  let earliest = 0;
  for (const { start, end } of sortSplices(splices)) {
    for (const offset of [start, end]) {
      const name = `An offset in the value of ${excerpt(key)}`;
      if (typeof offset !== 'number') throw wrongType(name, 'a number', offset);
      if (!Number.isInteger(offset) || offset < earliest || offset > value.length || splitsPair(offset)) {
        throw outOfRange(name, `between two characters, from ${earliest} to ${value.length}`, offset);
      }
      earliest = offset;
    }
  }
}

function readsAs(line: string, key: string, value: string): boolean {
  const found: Entry[] = [];
  const ignore = (): void => {};
  forEachEntry(line, (entry) => found.push(entry), ignore);
  return found.length === 1 && found[0]!.key === key && found[0]!.value === value;
}

function escapeValue(text: string, { ascii }: File): string {
  // The entry of an empty key is `=`, the value and a line end.
  return stringifyProperties([['', text]], { ascii }).slice(1, -1);
}

/** Takes the entry's indentation and its line end with it. */
function removal(text: string, entry: Entry): Splice {
  const { start } = entry.line;
  const end = endOf(text, entry);
  return {
    start: start - matchAt(LEAD, text, start)[1]!.length,
    end: end + matchAt(TRAIL, text, end)[0].length,
    text: '',
  };
}

/** `edited` is the text after the other edits. */
function addition({ text, ascii }: File, entries: ReadonlyMap<string, string>, edited: string): Splice {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const tail = edited.slice(-3);
  let lead = /[^\r\n]$/.test(tail) ? lineEnd : '';
  // A backslash at the end would make the new entry part of the last value. An empty line ends that.
  const continuation = /\\(\r\n?|\n)$/.exec(tail + lead);
  if (continuation) lead += continuation[1]!;
  const lines = stringifyProperties(entries, { ascii }).replaceAll('\n', lineEnd);
  return { start: text.length, end: text.length, text: lead + lines };
}

function matchAt(sticky: RegExp, text: string, offset: number): RegExpExecArray {
  sticky.lastIndex = offset;
  return sticky.exec(text)!;
}

function endOf(text: string, { line }: Entry): number {
  return offsetInFile(text, line, line.content.length);
}
