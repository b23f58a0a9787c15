import type { RoundingMode } from '../digits/rounding-mode.js';

/** How many digits are shown. `most` may be infinite. */
export interface DigitRange {
  readonly least: number;
  readonly most: number;
}

/** `.00/@##`: a count of fraction digits and a count of significant digits, of which one decides. */
export interface MixedPrecision {
  readonly kind: 'mixed';
  readonly fraction: DigitRange;
  readonly significant: DigitRange;
  /** The count that keeps more digits wins when `relaxed`, and the other when `strict`. */
  readonly priority: 'relaxed' | 'strict';
  /** The fraction's zeros are shown, whichever count wins. */
  readonly keepsFractionZeros: boolean;
}

/** How many digits are kept. */
export type Precision =
  | ({ readonly kind: 'fraction' | 'significant' } & DigitRange)
  | MixedPrecision
  | { readonly kind: 'increment'; readonly increment: string }
  | { readonly kind: 'currency' };

export type SignDisplay = 'auto' | 'always' | 'never' | 'except-zero' | 'negative';

/** What an ICU number skeleton says. It knows no locale. */
export interface Skeleton {
  readonly notation: 'simple' | 'scientific' | 'engineering' | 'short' | 'long';
  readonly exponentDigits: number;
  readonly exponentPlus: boolean;
  readonly unit: 'none' | 'percent' | 'permille' | 'currency' | 'measure';
  readonly currency?: string;
  /** The identifier of a `measure`, such as `kilometer`, and of the unit that it is divided by. */
  readonly measure?: string;
  readonly perMeasure?: string;
  readonly unitWidth: 'short' | 'narrow' | 'iso-code' | 'full-name';
  /** The default depends on the notation and the unit. */
  readonly precision?: Precision | undefined;
  /** `/w`: a whole number shows no fraction. */
  readonly stripIfWhole: boolean;
  readonly roundingMode: RoundingMode;
  readonly minimumIntegerDigits: number;
  readonly maximumIntegerDigits: number;
  /** A decimal number. */
  readonly scale: string;
  readonly grouping?: 'off' | 'min2' | 'auto' | 'on-aligned';
  readonly sign: SignDisplay;
  readonly accounting: boolean;
  readonly decimalAlwaysShown: boolean;
  readonly numberingSystem?: string;
}

export function isCompact({ notation }: Skeleton): boolean {
  return notation === 'short' || notation === 'long';
}

/** Whether the number stands beside a currency's symbol or code, in the locale's pattern for money. */
export function hasCurrencySign({ unit, unitWidth }: Skeleton): boolean {
  return unit === 'currency' && unitWidth !== 'full-name';
}
