/** How fine a difference counts: `Collator.PRIMARY`, `SECONDARY`, `TERTIARY` or `IDENTICAL`. */
export type Strength = 0 | 1 | 2 | 3;
/** `Collator.NO_DECOMPOSITION`, `CANONICAL_DECOMPOSITION` or `FULL_DECOMPOSITION`. */
export type Decomposition = 0 | 1 | 2;

export const PRIMARY = 0;
export const SECONDARY = 1;
export const TERTIARY = 2;
export const IDENTICAL = 3;

export const NO_DECOMPOSITION = 0;
export const CANONICAL_DECOMPOSITION = 1;

/** A collator's settings, ready to compare. It never changes, so keys outlive a setter. */
export interface Order {
  /** Equal for two orders exactly if their settings are. */
  readonly id: string;
  readonly compare: (source: string, target: string) => number;
  /** Does beforehand what can be done for one string. */
  readonly keyOf: (source: string) => string;
  readonly compareKeys: (source: string, target: string) => number;
}

/** The orders of one locale, or of one rule text. */
export type OrderFamily = (strength: Strength, decomposition: Decomposition) => Order;

export function decompose(text: string, decomposition: Decomposition): string {
  if (decomposition === NO_DECOMPOSITION) return text;
  return text.normalize(decomposition === CANONICAL_DECOMPOSITION ? 'NFD' : 'NFKD');
}

/** By UTF-16 units, as Java's `String.compareTo`. */
export function compareUnits(source: string, target: string): number {
  if (source === target) return 0;
  return source < target ? -1 : 1;
}
