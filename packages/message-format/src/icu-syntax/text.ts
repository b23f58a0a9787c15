import type { Cursor } from './cursor.js';

/** Where in a message the parser is, which decides what the characters there mean. */
export interface Place {
  /** The kind of argument whose branch this is. `#` counts only in a plural, and `|` only in a choice. */
  readonly branchOf: 'nothing' | 'choice' | 'plural' | 'select';
  readonly isInTag: boolean;
  readonly readsTags: boolean;
  /** 0 for the whole message. */
  readonly depth: number;
}

/** Characters that are text in every place. */
const ORDINARY = /[^'{}#|<]+/y;
/** An opening or a closing tag. As in FormatJS, an empty one such as `<br/>` is text. */
const TAG = /<(?=\/?[a-z])(?![-.\w]+\s*\/>)/iy;
/** From an apostrophe to the next that is not doubled, or to the end of the pattern. */
const QUOTED = /('[^']*('|$))+/y;
/** In a style, anything up to a brace that is not quoted. */
const STYLE_TEXT = /('[^']*'?|[^'{}]+)+/y;

/** Takes literal text, up to the next character with a meaning, and removes its quoting. */
export function takeText(cursor: Cursor, place: Place): string {
  let text = cursor.takeMatch(ORDINARY);
  while (!endsText(cursor, place)) {
    text += cursor.peek() === "'" ? takeApostrophe(cursor, place) : takeCharacter(cursor);
    text += cursor.takeMatch(ORDINARY);
  }
  return text;
}

function endsText(cursor: Cursor, place: Place): boolean {
  const char = cursor.peek();
  // Outside all branches, a closing brace is text.
  if (char === '}') return place.branchOf !== 'nothing';
  if (char === '<') return place.readsTags && cursor.sees(TAG);
  return char === '' || char === '{' || isBranchSign(char, place);
}

/** ICU's rule: two apostrophes are one, and one alone starts quoting only before a character that may have a meaning. */
function takeApostrophe(cursor: Cursor, place: Place): string {
  if (cursor.take("''")) return "'";
  const next = cursor.peek(1);
  const isTagSign = place.readsTags && (next === '<' || next === '>');
  if (next !== '{' && next !== '}' && !isTagSign && !isBranchSign(next, place)) return takeCharacter(cursor);
  // After the opening apostrophe, a pair is one apostrophe and a single one closes the quote.
  return cursor.takeMatch(QUOTED).slice(1).replace(/'('?)/g, '$1');
}

function isBranchSign(char: string, { branchOf }: Place): boolean {
  return (char === '#' && branchOf === 'plural') || (char === '|' && branchOf === 'choice');
}

function takeCharacter(cursor: Cursor): string {
  const char = cursor.peek();
  cursor.index++;
  return char;
}

/** A style runs to the first `}` that closes none of its own. It keeps its quoting, which here only hides braces. */
export function takeStyle(cursor: Cursor): string {
  const start = cursor.index;
  let openBraces = 0;
  for (;;) {
    cursor.takeMatch(STYLE_TEXT);
    if (cursor.take('{')) openBraces++;
    else if (openBraces > 0 && cursor.take('}')) openBraces--;
    else return cursor.pattern.slice(start, cursor.index);
  }
}
