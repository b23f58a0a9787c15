import { memoize } from '@x/base';
import type { Symbols } from '../spec/model.js';
import { currencySymbolOf } from '../currency/symbol.js';
import { currencyOfLocale } from '../currency/of-locale.js';
import { readNumbers, symbolsOf } from '../data/read-numbers.js';
import type { Spelling } from '../pattern/print.js';

/** All that a `DecimalFormatSymbols` holds. It is never changed, so copies share it. */
export interface SymbolSet extends Symbols {
  readonly tag: string;
  readonly currencyDecimal: string;
  readonly currencyGroup: string;
  /** `#` and `;` in a localized pattern. */
  readonly digit: string;
  readonly patternSeparator: string;
}

export const localeSymbols: (tag: string) => SymbolSet = /* @__PURE__ */ memoize((tag) => {
  const symbols = symbolsOf(tag, readNumbers(tag));
  const { currencyDecimal = symbols.decimal, currencyGroup = symbols.group, patternSeparator = ';' } = symbols;
  const set = { ...symbols, tag, currencyDecimal, currencyGroup, digit: '#', patternSeparator };
  return withCurrency(set, currencyOfLocale(tag));
});

export function withCurrency(set: Omit<SymbolSet, 'currency' | 'currencySymbol'>, currency: string): SymbolSet {
  return { ...set, currency, currencySymbol: currencySymbolOf(set.tag, currency, readNumbers(set.tag)) };
}

/** Java quirk: the digits of a pattern with a `¤` get the separators for money, but it is quoted and read by the plain ones. */
export function spellingOf(set: SymbolSet, monetary = false): Spelling {
  return {
    0: visibleChar(set.digits),
    '#': set.digit,
    ',': monetary ? set.currencyGroup : set.group,
    '.': monetary ? set.currencyDecimal : set.decimal,
    '%': set.percent,
    '‰': set.perMille,
    ';': set.patternSeparator,
    '-': set.minus,
    E: set.exponent,
  };
}

/** The first character that is no bidi mark. */
export function visibleChar(text: string): string {
  return /\P{Cf}/u.exec(text)?.[0] ?? text;
}
