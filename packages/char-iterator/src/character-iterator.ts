/** What an iterator returns in place of a character once it is past either end of its range. */
export const DONE = '\uffff';

/**
 * Two-way iteration over a range of text, one UTF-16 unit at a time. The index lies from `getBeginIndex()` to
 * `getEndIndex()`, both included; the character at the end index is {@link DONE}.
 *
 * `for…of` gives the units of the whole range and leaves the index where it is.
 */
export interface CharacterIterator extends Iterable<string> {
  /** Moves to the begin index and returns the character there. */
  first(): string;
  /** Moves to the last character, or to the end index of an empty range, and returns it. */
  last(): string;
  current(): string;
  /** Moves forward and returns the character there. At the end index it stays and returns `DONE`. */
  next(): string;
  /** Moves back and returns the character there. At the begin index it stays and returns `DONE`. */
  previous(): string;
  /** Moves to `position` and returns the character there. */
  setIndex(position: number): string;
  getBeginIndex(): number;
  /** The index after the last character. */
  getEndIndex(): number;
  getIndex(): number;
  /** An iterator over the same text that moves on its own. */
  clone(): CharacterIterator;
}

/** Lets Java's `CharacterIterator.DONE` port as it is. */
export const CharacterIterator: { readonly DONE: typeof DONE } = { DONE };
