import type { DigitRules } from '../digits/show.js';

/** A prefix or suffix as a pattern's tokens: `-`, `%`, `‰`, `¤` and `¤¤` are symbols, and the rest is text, with its quotes. */
export type Affix = readonly string[];

export type Sign = 'positive' | 'negative';
export type Side = 'prefix' | 'suffix';

/** What stands before and after the digits. */
export type Sides<Each> = Readonly<Record<Side, Each>>;

export type Affixes<Each = Affix> = Readonly<Record<Sign, Sides<Each>>>;

/** All that a pattern and the setters decide about a format. It is plain JSON and knows no locale. */
export interface NumberLayout extends DigitRules {
  readonly affixes: Affixes;
  /** The digits in the last group; 0 for no groups. */
  readonly groupingSize: number;
  /** The digits in each group before the last, as a stock pattern such as India's has it; 0 for `groupingSize`. */
  readonly outerGroupingSize: number;
  /** ICU's: with 2, a number has groups only if two digits precede the last one, so 1234 has none. The default is 1. */
  readonly minimumGroupingDigits?: number;
  readonly decimalAlwaysShown: boolean;
  /** The pattern has a `¤`, so the separators are those for money. */
  readonly monetary: boolean;
}

export const NO_AFFIXES: Affixes = { positive: { prefix: [], suffix: [] }, negative: { prefix: [], suffix: [] } };

export function mapAffixes<From, To>(affixes: Affixes<From>, map: (affix: From, side: Side) => To): Affixes<To> {
  const mapSides = ({ prefix, suffix }: Sides<From>): Sides<To> => ({
    prefix: map(prefix, 'prefix'),
    suffix: map(suffix, 'suffix'),
  });
  return { positive: mapSides(affixes.positive), negative: mapSides(affixes.negative) };
}

/** The items of all four affixes. */
export function flattenAffixes<Item>({ positive, negative }: Affixes<readonly Item[]>): Item[] {
  return [...positive.prefix, ...positive.suffix, ...negative.prefix, ...negative.suffix];
}

/** The affixes of a pattern with no negative subpattern: a minus, and then the positive ones. */
export function withLeadingMinus(positive: Sides<Affix>): Affixes {
  return { positive, negative: { prefix: ['-', ...positive.prefix], suffix: positive.suffix } };
}

export function isCurrencyToken(token: string): boolean {
  return token === '¤' || token === '¤¤';
}

/** The text of a token that is no symbol. */
export function unquote(token: string): string {
  return token.replace(/'('?)/g, '$1');
}

/** Pattern text that stands for `text` itself, and so a token for it. */
export function quote(text: string): string {
  return text.replaceAll("'", "''").replace(/[-#0,.¤%‰;][-#0,.¤%‰;']*/g, "'$&'");
}
