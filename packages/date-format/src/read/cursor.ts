/**
 * How closely text must follow the pattern.
 * - `exact`: as Java reads it.
 * - `loose`: also other kinds of space, minus and apostrophe, bidi marks, and other forms of a name.
 * - `typed`: loosely, but numbers are plain digits. For what people type.
 */
export type ReadMode = 'exact' | 'loose' | 'typed';

/** A place in a text. A read that fails leaves `index` at the fault. */
export interface Cursor {
  readonly text: string;
  readonly mode: ReadMode;
  index: number;
}
