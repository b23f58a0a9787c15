import { checkPattern, PatternError } from '@x/base';
import { PATTERN_LETTERS } from './model.js';

/** Quoted text, or one character. */
const PIECE = /'[^']*'?|[^]/g;

/** A pattern in a locale's own letters, which stand in the order of {@link PATTERN_LETTERS}. */
export function toLocalLetters(pattern: string, localLetters: string): string {
  const letters = completed(localLetters);
  return pattern.replace(PIECE, (piece) =>
    piece[0] === "'" ? piece : (letters[PATTERN_LETTERS.indexOf(piece)] ?? piece),
  );
}

export function fromLocalLetters(pattern: string, localLetters: string): string {
  checkPattern(pattern);
  const letters = completed(localLetters);
  return pattern.replace(PIECE, (piece, offset: number) => {
    if (piece[0] === "'") return piece;
    const letter = PATTERN_LETTERS[letters.indexOf(piece)];
    if (letter || !/[a-z]/i.test(piece)) return letter ?? piece;
    const reason = `Expected one of ${letters} or quoted text, found ${piece}`;
    throw new PatternError('UNKNOWN_PATTERN_LETTER', reason, pattern, offset);
  });
}

/** With the standard letters for the fields that the locale has none for. */
function completed(localLetters: string): string {
  return localLetters + PATTERN_LETTERS.slice(localLetters.length);
}
