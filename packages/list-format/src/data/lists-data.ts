/** CLDR's list patterns, with `{0}` and `{1}` for what they join. */
export interface ListPatterns {
  /** Joins the first item of three or more to the rest: `{0}, {1}`. */
  readonly start: string;
  readonly middle: string;
  /** Joins the last two items of three or more: `{0}, and {1}`. */
  readonly end: string;
  readonly two: string;
  /** With `{0}`, `{1}` and `{2}`. Where it is absent or empty, three items take `start` and `end`. */
  readonly three?: string;
}

/** What a list means: `a and b`, `a or b`, or the pieces of one amount, `3 feet, 7 inches`. */
export type ListType = 'standard' | 'or' | 'unit';
export type ListStyle = 'full' | 'short' | 'narrow';

/** The `data` of a record of the `lists` domain. */
export type ListsData = Readonly<Record<ListType, Readonly<Record<ListStyle, ListPatterns>>>>;
