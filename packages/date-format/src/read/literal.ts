import { matchLoosely } from '@x/base';
import type { Cursor } from './cursor.js';
import { skipBlanks } from './integer.js';
import { foldCase, readName } from './names.js';

/** Steps over the literal text of a pattern, and says whether it was there. */
export function readLiteral(cursor: Cursor, literal: string): boolean {
  const { text, mode } = cursor;
  if (mode === 'typed' && !text.startsWith(literal, cursor.index)) return readTypedLiteral(cursor, literal);
  if (mode === 'loose') {
    const end = matchLoosely(text, cursor.index, literal);
    if (end >= 0) cursor.index = end;
    return end >= 0;
  }
  for (let at = 0; at < literal.length; at++, cursor.index++) {
    const unit = literal.charCodeAt(at);
    const found = text.charCodeAt(cursor.index);
    // Newer locale data has a narrow no-break space where JDK 17 has, and keyboards type, a plain one.
    if (found !== unit && (unit !== 0x202f || found !== 0x20)) return false;
  }
  return true;
}

/** People may leave out spaces and commas, and type words in any case. */
function readTypedLiteral(cursor: Cursor, literal: string): boolean {
  const { text } = cursor;
  // The name before may have taken this dot for its own.
  if (literal[0] === '.' && text[cursor.index - 1] === '.' && text[cursor.index] !== '.') literal = literal.slice(1);
  for (const [piece] of literal.matchAll(/[,،]|[^\s,،\u200e\u200f\u061c]+/g)) {
    skipBlanks(cursor);
    if (!readName(cursor, [[foldCase(piece), true]]) && !',،'.includes(piece)) return false;
  }
  return true;
}
