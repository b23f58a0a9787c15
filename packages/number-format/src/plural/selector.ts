import type { PluralCategory } from '../data/plurals.js';
import type { ShownNumber } from '../digits/digits.js';
import type { Numeric } from '../digits/numeric.js';
import { type PlainRules, showPlain, UNLIMITED } from '../digits/show.js';

/**
 * The category of a number's digits as shown, so that `1` and `1.0` may differ. The sign does not count. A value that
 * no formatter has shown counts as ICU's `#` shows it, with at most three fraction digits.
 */
export type PluralSelector = (number: ShownNumber | Numeric) => PluralCategory;

/** Picks a category from the `lowDigits` of the integer, and the ASCII digits of the fraction. */
export type CategoryOf = (integer: number, fraction: string) => PluralCategory;

const DEFAULT_DIGITS: PlainRules = {
  minimumIntegerDigits: 1,
  maximumIntegerDigits: UNLIMITED,
  minimumFractionDigits: 0,
  maximumFractionDigits: 3,
  icu: true,
};

export function selectorFrom(categoryOf: CategoryOf): PluralSelector {
  return (number) => {
    if (typeof number === 'number' && Number.isSafeInteger(number)) return categoryOf(Math.abs(number), '');
    const shown = typeof number === 'object' && 'fraction' in number ? number : showPlain(number, DEFAULT_DIGITS);
    return shown.special ? 'other' : categoryOf(lowDigits(shown.integer), shown.fraction);
  };
}

/** The number or, when a double might not hold it, a huge one with the same last 14 digits. */
export function lowDigits(digits: string): number {
  const value = Number(digits);
  return value < 1e14 ? value : 1e14 + Number(digits.slice(-14));
}
