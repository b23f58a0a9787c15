import type { PluralForms } from './plurals.js';

/**
 * Patterns by power of ten, as CLDR writes them: `{ 3: { other: '0K' }, 4: { other: '00K' } }`. The zeros are the
 * integer digits that remain, quoting and `;` are DecimalFormat's, and `0` alone means no compact form. The key `1`
 * beside the plural categories is for exactly one, and that form may have no zeros: French `mille`. The highest
 * power also serves all larger numbers.
 */
export type CompactPatterns = Readonly<Record<number, PluralForms & { readonly 1?: string }>>;

/** The data of a `compact` record. */
export interface CompactData {
  readonly short: CompactPatterns;
  readonly long: CompactPatterns;
}
