import { matchLoosely } from '@x/base';
import type { Cursor } from './cursor.js';

/** Steps over the literal text of a pattern, and says whether it was there. */
export function readLiteral(cursor: Cursor, literal: string): boolean {
  const { text } = cursor;
  if (cursor.mode === 'loose') {
    const end = matchLoosely(text, cursor.index, literal);
    if (end >= 0) cursor.index = end;
    return end >= 0;
  }
  for (let at = 0; at < literal.length; at++) {
    const wanted = literal[at];
    const found = text[cursor.index];
    // Packs have a narrow no-break space where JDK 17 has, and keyboards type, a plain one.
    if (found !== wanted && !(wanted === '\u202f' && found === ' ')) return false;
    cursor.index++;
  }
  return true;
}
