/**
 * How closely text must follow the pattern.
 * - `exact`: as Java reads it.
 * - `loose`: also other kinds of space, minus and apostrophe, bidi marks, and `Sep` or `Sept`.
 */
export type ReadMode = 'exact' | 'loose';

/** A place in a text. A read that fails leaves `index` at the fault. */
export interface Cursor {
  readonly text: string;
  readonly mode: ReadMode;
  index: number;
}
