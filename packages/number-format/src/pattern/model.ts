import type { DigitRules } from '../digits/show.js';

/** A prefix or suffix as a pattern's tokens: `-`, `%`, `‰`, `¤` and `¤¤` are symbols, and the rest is text, with its quotes. */
export type Affix = readonly string[];

export type Affixes<Each = Affix> = readonly [
  positivePrefix: Each,
  positiveSuffix: Each,
  negativePrefix: Each,
  negativeSuffix: Each,
];

/** All that a pattern and the setters decide about a format. It is plain data and knows no locale. */
export interface NumberLayout extends DigitRules {
  readonly affixes: Affixes;
  /** The digits in the last group; 0 for no groups. */
  readonly groupingSize: number;
  /** The digits in each group before the last, as a stock pattern such as India's has it; 0 for `groupingSize`. */
  readonly outerGroupingSize: number;
  readonly decimalAlwaysShown: boolean;
  /** The pattern has a `¤`, so the separators are those for money. */
  readonly monetary: boolean;
}

/** The text of a token that is no symbol. */
export function unquote(token: string): string {
  return token.replace(/'('?)/g, '$1');
}

/** Pattern text that stands for `text` itself, and so a token for it. */
export function quote(text: string): string {
  return text.replaceAll("'", "''").replace(/[-#0,.¤%‰;][-#0,.¤%‰;']*/g, "'$&'");
}
