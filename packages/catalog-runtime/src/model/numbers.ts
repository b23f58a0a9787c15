// How a catalog stores a number format. From version 3 on, it leaves out each rare member that has its usual value,
// and the plain engine needs none of them. Users keep those modules, so never change these values.
import type { NumberSpec, RareMember, ShortSpec, toWriterSpec } from '@x/number-format/internal';

export type WriterSpec = ReturnType<typeof toWriterSpec>;

/** Money is in the currency of the locale's country, until the caller names another. */
export interface FullNumber extends NumberSpec {
  /** The stock format for money shows as many fraction digits as its currency has, and a pattern does not. */
  readonly takesCurrencyDigits?: true;
}

/** By ISO 4217 code. A currency that is not listed shows its code and {@link USUAL_CURRENCY_DIGITS}. */
export interface CurrencyTable {
  readonly symbols: Readonly<Record<string, string>>;
  readonly digits: Readonly<Record<string, number>>;
}

export const USUAL_CURRENCY_DIGITS = 2;

export type StoredNumber = ShortSpec;

export interface StoredFullNumber extends Omit<FullNumber, 'layout'> {
  readonly layout: Omit<FullNumber['layout'], RareMember> & Partial<Pick<FullNumber['layout'], RareMember>>;
}

export const USUAL_LAYOUT: Pick<WriterSpec['layout'], RareMember> = {
  multiplier: 1,
  roundingMode: 'HALF_EVEN',
  minimumExponentDigits: 0,
  outerGroupingSize: 0,
  decimalAlwaysShown: false,
  monetary: false,
};

/** A `StoredFullNumber` has all its symbols. */
export const USUAL_SYMBOLS: Pick<WriterSpec['symbols'], 'exponent' | 'minus'> = { exponent: 'E', minus: '-' };

export function withUsualMembers({ layout, symbols }: StoredNumber): WriterSpec {
  return { layout: { ...USUAL_LAYOUT, ...layout }, symbols: { ...USUAL_SYMBOLS, ...symbols } };
}
