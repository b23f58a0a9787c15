import type { PluralCategory } from '../data/plurals.js';

export type PluralType = 'cardinal' | 'ordinal';

/**
 * The operands of UTS 35: the number `n`, its integer `i`, its fraction digits with and without trailing zeros (`f`,
 * `t`), how many those are (`v`, `w`), and a compact number's exponent (`e`, `c`), which is always 0 here.
 */
export type Operand = 'n' | 'i' | 'v' | 'w' | 'f' | 't' | 'e' | 'c';

/** `i % 10 != 2..4` */
export interface Relation {
  readonly operand: Operand;
  readonly modulus?: number;
  readonly negated?: boolean;
  /** Both ends are included. */
  readonly ranges: readonly (readonly [low: number, high: number])[];
}

export interface PluralRule {
  readonly category: PluralCategory;
  /** The rule holds if all the relations of any one list do. */
  readonly anyOf: readonly (readonly Relation[])[];
}

/**
 * The first rule that holds gives the category, and `other` serves if none does. It is plain JSON, and compiled catalogs
 * store it: no member may go or change its meaning.
 */
export type PluralRules = readonly PluralRule[];
