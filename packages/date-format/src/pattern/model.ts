/** SimpleDateFormat's letters. A letter's index is its `DateFormat.*_FIELD` constant, up to `z`. */
export const PATTERN_LETTERS = 'GyMdkHmsSEDFwWahKzZYuXL';

/** A run of one letter, with the literal text that leads up to it: `' at 'HH` is `{ lead: ' at ', letter: 'H', count: 2 }`. */
export interface PatternField {
  readonly lead: string;
  readonly letter: string;
  readonly count: number;
}

export interface DatePattern {
  readonly fields: readonly PatternField[];
  /** The literal text after the last field. */
  readonly tail: string;
}
