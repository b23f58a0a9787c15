import type { NumberSymbols } from './data/numbers.js';
import type { Affix, NumberLayout } from './pattern/model.js';

/** A locale's symbols, with those of one currency. */
export interface Symbols extends NumberSymbols {
  readonly currencySymbol: string;
  readonly currencyCode: string;
}

/** A layout with the symbols to write and read it in. */
export interface NumberSpec {
  readonly layout: NumberLayout;
  readonly symbols: Symbols;
}

export function bindAffix(affix: Affix, symbols: Symbols): Affix {
  const texts: Record<string, string | undefined> = {
    '-': symbols.minus,
    '%': symbols.percent,
    '‰': symbols.perMille,
    '¤': symbols.currencySymbol,
    '¤¤': symbols.currencyCode,
  };
  return affix.map(({ type, value }) => ({
    type,
    value: (/Sign|currency/.test(type) ? texts[value] : value) ?? value,
  }));
}

/** Indexed by `+negative`. */
export type BySign<Item> = readonly [positive: Item, negative: Item];

/** What a writer or a reader needs from the symbols. */
export interface Bound {
  readonly prefixes: BySign<Affix>;
  readonly suffixes: BySign<Affix>;
  readonly decimal: string;
  readonly group: string;
}

export function bindSymbols({ layout, symbols }: NumberSpec): Bound {
  return {
    prefixes: [bindAffix(layout.positivePrefix, symbols), bindAffix(layout.negativePrefix, symbols)],
    suffixes: [bindAffix(layout.positiveSuffix, symbols), bindAffix(layout.negativeSuffix, symbols)],
    decimal: (layout.monetary && symbols.currencyDecimal) || symbols.decimal,
    group: (layout.monetary && symbols.currencyGroup) || symbols.group,
  };
}
