import { PATTERN_LETTERS } from './model.js';

/** A locale's pattern letters, completed with the standard ones for the fields that it has none for. */
export function allLetters(localLetters: string): string {
  return localLetters + PATTERN_LETTERS.slice(localLetters.length);
}

/** Swaps each of the letters `from` that stands outside quotes for its place in `to`. `unknown` sees other ASCII letters. */
export function translatePattern(
  pattern: string,
  from: string,
  to: string,
  unknown?: (offset: number) => never,
): string {
  return pattern.replace(/'[^']*'?|[^]/g, (piece, offset: number) => {
    const swapped = piece[0] === "'" ? piece : to[from.indexOf(piece)];
    if (!swapped && /[a-z]/i.test(piece)) unknown?.(offset);
    return swapped ?? piece;
  });
}
