import type { RoundingMode } from '../digits/rounding-mode.js';

/** How many digits are kept. A `most` may be infinite. */
export type Precision =
  | { readonly kind: 'fraction' | 'significant'; readonly least: number; readonly most: number }
  | { readonly kind: 'increment'; readonly increment: string }
  | { readonly kind: 'currency' };

export type SignDisplay = 'auto' | 'always' | 'never' | 'except-zero' | 'negative';

/** What an ICU number skeleton says. It knows no locale. */
export interface Skeleton {
  readonly notation: 'simple' | 'scientific' | 'engineering' | 'short' | 'long';
  readonly exponentDigits: number;
  readonly exponentPlus: boolean;
  readonly unit: 'none' | 'percent' | 'permille' | 'currency';
  readonly currency?: string;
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
