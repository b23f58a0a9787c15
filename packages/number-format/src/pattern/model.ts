import type { Part } from '@x/format';
import type { DigitRules } from '../digits/show.js';

/**
 * A prefix or suffix. A `literal` part holds its text. A `minusSign`, `percentSign`, `perMilleSign` or `currency` part
 * holds the pattern's `-`, `%`, `‰`, `¤` or `¤¤`, which binding replaces. A part of any other type is written as it is.
 */
export type Affix = readonly Part[];

export interface Affixes {
  readonly positivePrefix: Affix;
  readonly positiveSuffix: Affix;
  readonly negativePrefix: Affix;
  readonly negativeSuffix: Affix;
}

/** All that a pattern and the setters decide about a format. It is plain data and knows no locale. */
export interface NumberLayout extends DigitRules, Affixes {
  readonly groupingUsed: boolean;
  /** The digits in the last group; 0 for no groups. */
  readonly groupingSize: number;
  /** The digits in each group before the last, which differ only in a stock pattern such as India's. */
  readonly outerGroupingSize: number;
  /** The digits that must stand before a sole separator for it to be written. */
  readonly minimumGroupingDigits: number;
  readonly decimalSeparatorAlwaysShown: boolean;
  /** The pattern has a `¤`, so the separators are those for money. */
  readonly monetary: boolean;
}

/** Java's `Integer.MAX_VALUE`, which its getters report for no limit. */
export const UNLIMITED = 0x7fffffff;

export const MINUS: Part = { type: 'minusSign', value: '-' };

export function affixText(affix: Affix): string {
  return affix.map((part) => part.value).join('');
}
