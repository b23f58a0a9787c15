import type { Part } from '@x/format';
import type { NumberSymbols } from './data/numbers.js';
import { type Affixes, type NumberLayout, unquote } from './pattern/model.js';

/** A locale's symbols, with those of one currency. */
export interface Symbols extends NumberSymbols {
  readonly currencySymbol: string;
  /** The ISO 4217 code. */
  readonly currency: string;
}

/** A layout with the symbols to write and read it in. */
export interface NumberSpec {
  readonly layout: NumberLayout;
  readonly symbols: Symbols;
}

/** A spec's affixes and separators as they are written. */
export type Bound = readonly [affixes: Affixes<readonly Part[]>, decimal: string, group: string];

export function bindSymbols({ layout, symbols }: NumberSpec): Bound {
  const partOf = (token: string): Part =>
    token === '-'
      ? { type: 'minusSign', value: symbols.minus }
      : token === '%'
        ? { type: 'percentSign', value: symbols.percent }
        : token === '‰'
          ? { type: 'perMilleSign', value: symbols.perMille }
          : token[0] === '¤'
            ? { type: 'currency', value: token[1] ? symbols.currency : symbols.currencySymbol }
            : { type: 'literal', value: unquote(token) };
  return [
    layout.affixes.map((affix) => affix.map(partOf)) as [Part[], Part[], Part[], Part[]],
    (layout.monetary && symbols.currencyDecimal) || symbols.decimal,
    (layout.monetary && symbols.currencyGroup) || symbols.group,
  ];
}

export function partsText(parts: readonly Part[]): string {
  return parts.map((part) => part.value).join('');
}
