import type { Part } from '@x/format';
import type { NumberSpec } from '../spec/model.js';
import { foldTyped, lowerCase } from './fold.js';
import { usualSignsOf } from './signs.js';

/** A currency's sign or code, or a percent sign. It may stand once, among the words on either side, or be left out. */
export interface Unit {
  /** Folded, and in lower case unless they heed it. */
  readonly spellings: readonly string[];
  /** The one of them that the locale itself writes. */
  readonly own: string;
}

export function isUnit({ type }: Part): boolean {
  return type !== 'literal' && type !== 'minusSign';
}

/** `usd` and `Kr` are read. A single letter keeps its case, as `5k` is not five of a currency whose sign is `K`. */
export function heedsCase(spelling: string): boolean {
  return /^(?:.|[A-Z]\.)$/.test(spelling);
}

/**
 * The units among the `parts` of a format's affixes. `narrowSymbol` is the locale's shortest sign for the currency.
 * With `addsDots`, a currency's sign may end in a dot as an abbreviation does: `Q.`, `S/.` and `INR.`.
 */
export function unitsOf(
  { layout, symbols }: NumberSpec,
  parts: readonly Part[],
  narrowSymbol: string | undefined,
  addsDots: boolean,
): Unit[] {
  const has = (type: string): boolean => parts.some((part) => part.type === type);
  const units: Unit[] = [];
  if (has('percentSign')) units.push(unitOf(symbols.percent, ['%']));
  if (has('perMilleSign')) units.push(unitOf(symbols.perMille, ['‰']));
  if (!layout.monetary) return units;
  const moneyUnit = (own: string, others: readonly string[]): Unit => {
    const abbreviations = addsDots ? [own, ...others].filter((sign) => /[\p{L}\p{M}/]$/u.test(sign)) : [];
    return unitOf(own, [...others, ...abbreviations.map((sign) => `${sign}.`)]);
  };
  // The code is a unit of its own, so that `$5 USD` is read.
  const { currency, currencySymbol } = symbols;
  return [...units, moneyUnit(currency, []), moneyUnit(currencySymbol, usualSignsOf(currency, narrowSymbol))];
}

function unitOf(own: string, others: readonly string[]): Unit {
  const spellings = new Set([own, ...others].map(spellingOf));
  spellings.delete('');
  return { spellings: [...spellings], own: spellingOf(own) };
}

function spellingOf(sign: string): string {
  const folded = foldTyped(sign).replace(/\p{Cf}/gu, '');
  return heedsCase(folded) ? folded : lowerCase(folded);
}
