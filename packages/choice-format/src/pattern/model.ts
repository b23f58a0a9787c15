/** A text and the numbers that select it: those from `limit` up to the next range's. */
export interface Range {
  /** The least number that selects this choice: 1 for `1#`, and the next double after 1 for `1<`. May be infinite. */
  readonly limit: number;
  /** True for `1<`, whose own number belongs to the range before. */
  readonly exclusive: boolean;
  /** With the quoting removed. */
  readonly text: string;
}

/** One `limit#text` of a choice pattern. Offsets are UTF-16 units from the start of the text that was parsed. */
export interface Choice extends Range {
  /** The number before the sign: 1 for `1<` too. */
  readonly writtenLimit: number;
  readonly start: number;
  /** Just after the `#`, `<` or `≤`. */
  readonly textStart: number;
  /** At the `|`, or the end of the pattern. */
  readonly end: number;
}
