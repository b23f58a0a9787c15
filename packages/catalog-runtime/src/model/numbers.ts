// How a catalog stores a number format. From version 3 on, it leaves out each rare member that has its usual value,
// and the plain engine needs none of them. Users keep those modules, so never change these values.
import type { NumberSpec, RareMember, toWriterSpec } from '@x/number-format/internal';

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

type AnyNumber = WriterSpec | FullNumber;

export type Stored<Spec extends AnyNumber> = Omit<Spec, 'layout'> & {
  readonly layout: Omit<Spec['layout'], RareMember> & Partial<Pick<Spec['layout'], RareMember>>;
};

export const USUAL_LAYOUT: Pick<WriterSpec['layout'], RareMember> = {
  roundingMode: 'HALF_EVEN',
  minimumExponentDigits: 0,
  outerGroupingSize: 0,
  decimalAlwaysShown: false,
  monetary: false,
};

export function withUsualMembers<Spec extends AnyNumber>(stored: Stored<Spec>): Spec {
  return { ...stored, layout: { ...USUAL_LAYOUT, ...stored.layout } } as unknown as Spec;
}
