import { matchLoosely } from '@x/base';
import type { Cursor, ReadMode } from './cursor.js';

/** A way to write a value, with its case folded. */
export type Spelling<Value = number> = readonly [folded: string, value: Value];

/** Room for the bidi marks that a loose match skips. */
const SLACK = 8;

/** Folds case one UTF-16 unit at a time, as Java does, so that indexes stay as they are. */
export function foldCase(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text.replace(/[^]/g, (char) => {
    const upper = char.toUpperCase();
    return (upper[1] ? char : upper).toLowerCase()[0]!;
  });
}

/** Lists of names as spellings of their indexes. Loosely `Sep` and `Sept` are one, and people may leave out a final dot. */
export function spellingsOf(lists: readonly (readonly string[])[], mode: ReadMode): Spelling[] {
  return lists.flatMap((names) =>
    names.flatMap((name, value) => {
      const forms = [foldCase(name)];
      if (mode !== 'exact') forms.push(forms[0]!.replace(/^sep(t?)(?=\.?$)/, (_, t) => (t ? 'sep' : 'sept')));
      if (mode === 'typed') forms.push(...forms.map((form) => form.replace(/\.$/, '')));
      return [...new Set(forms)].map((form): Spelling => [form, value]);
    }),
  );
}

/** Reads the longest of `spellings` that stands at the cursor, in any case; of equals, the first. */
export function readName<Value>(cursor: Cursor, spellings: readonly Spelling<Value>[]): Value | undefined {
  const longest = spellings.reduce((length, [folded]) => Math.max(length, folded.length), 0);
  const ahead = foldCase(cursor.text.slice(cursor.index, cursor.index + longest + SLACK));
  let found: Value | undefined;
  let length = 0;
  for (const [folded, value] of spellings) {
    const end = ahead.startsWith(folded) ? folded.length : cursor.mode === 'exact' ? 0 : matchLoosely(ahead, 0, folded);
    if (end > length) [found, length] = [value, end];
  }
  cursor.index += length;
  return found;
}
