import type { Part } from '@x/format';
import type { NumberSymbols } from '../data/numbers.js';
import type { Affixes, NumberLayout } from '../pattern/model.js';

/** The stock formats, as from Java's `getNumberInstance`, `getIntegerInstance` and so on. */
export type NumberStyle = 'decimal' | 'integer' | 'percent' | 'currency';

/** A locale's symbols, with those of one currency. */
export interface Symbols extends NumberSymbols {
  readonly currencySymbol: string;
  /** The ISO 4217 code. */
  readonly currency: string;
}

/**
 * A parsed pattern with the symbols to write and read it in. It is plain JSON, and compiled catalogs store it: a member
 * may be added as optional, but none may go or change its meaning.
 */
export interface NumberSpec {
  readonly layout: NumberLayout;
  readonly symbols: Symbols;
}

/** A spec with its symbols applied, which is all that a writer needs. Compiled catalogs store it too, on the same terms. */
export interface WriterSpec {
  readonly layout: Omit<NumberLayout, 'affixes'> & { readonly affixes: Affixes<readonly Part[]> };
  /** The separators are those for money where the pattern asks for them. */
  readonly symbols: Pick<NumberSymbols, 'digits' | 'decimal' | 'group' | 'minus' | 'exponent' | 'infinity' | 'nan'>;
}

/** The members of a layout that only an unusual format needs. */
export type RareMember =
  'multiplier' | 'roundingMode' | 'minimumExponentDigits' | 'outerGroupingSize' | 'decimalAlwaysShown' | 'monetary';

/** All that a plain format is written by. Only an exponent has a use for the two symbols that it lacks. */
export interface ShortSpec {
  readonly layout: Omit<WriterSpec['layout'], RareMember> & Partial<Pick<WriterSpec['layout'], RareMember>>;
  readonly symbols: Omit<WriterSpec['symbols'], 'exponent' | 'minus'>;
}
