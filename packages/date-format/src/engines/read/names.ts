import { matchLoosely } from '@x/base';
import type { Cursor, ReadMode } from './cursor.js';

/** A way to write a value. `readName` takes them with their case folded. */
export type Spelling<Value = number> = readonly [text: string, value: Value];

/** Room for the bidi marks that a loose match skips. */
const SLACK = 8;
const PLAIN_ASCII = /^[ -~]*$/;

/** Folds case one UTF-16 unit at a time, as Java does, so that indexes stay as they are. */
export function foldCase(text: string): string {
  if (PLAIN_ASCII.test(text)) return text.toLowerCase();
  return text.replace(/[^]/g, (unit) => {
    const upper = unit.toUpperCase();
    // The capital of ß is two letters, and so is the small letter of İ.
    return (upper.length > 1 ? unit : upper).toLowerCase()[0]!;
  });
}

/** Lists of names as spellings of their indexes. Loosely, `Sep` and `Sept` are one. */
export function spellingsOf(lists: readonly (readonly string[])[], mode: ReadMode): Spelling[] {
  return lists.flatMap((names) =>
    names.flatMap((name, value) => {
      const folded = foldCase(name);
      const dot = mode === 'loose' ? /^sept?(\.?)$/.exec(folded)?.[1] : undefined;
      const forms = dot === undefined ? [folded] : [`sep${dot}`, `sept${dot}`];
      return forms.map((form): Spelling => [form, value]);
    }),
  );
}

/** Reads the longest of `spellings` that stands at the cursor, in any case; of equals, the first. */
export function readName<Value>(cursor: Cursor, spellings: readonly Spelling<Value>[]): Value | undefined {
  const longest = spellings.reduce((length, [folded]) => Math.max(length, folded.length), 0);
  const ahead = foldCase(cursor.text.slice(cursor.index, cursor.index + longest + SLACK));
  const endOf = (folded: string): number => {
    if (ahead.startsWith(folded)) return folded.length;
    return cursor.mode === 'loose' ? matchLoosely(ahead, 0, folded) : -1;
  };
  let found: Value | undefined;
  let length = 0;
  for (const [folded, value] of spellings) {
    const end = endOf(folded);
    if (end <= length) continue;
    found = value;
    length = end;
  }
  cursor.index += length;
  return found;
}
