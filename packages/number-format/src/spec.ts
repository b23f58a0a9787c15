import type { NumberSpec } from './bind.js';
import { currencySymbolOf, fractionDigitsOf } from './currency/lookup.js';
import type { NumbersData } from './data/numbers.js';
import { symbolsOf } from './data/read-numbers.js';
import type { NumberStyle } from './options.js';
import { parsePattern } from './pattern/parse.js';

/** The format of a `pattern`, or without one of a stock `style`. `data` is the tag's, and only the pattern is checked. */
export function specOf(
  tag: string,
  data: NumbersData,
  currency: string,
  style: NumberStyle,
  pattern?: string,
  fractionDigits?: number,
): NumberSpec {
  const stock = pattern === undefined;
  const layout = parsePattern(stock ? data.patterns[style === 'integer' ? 'decimal' : style] : pattern, stock);
  if (stock)
    fractionDigits ??= layout.monetary ? fractionDigitsOf(currency, data) : style === 'integer' ? 0 : undefined;
  return {
    layout:
      fractionDigits === undefined
        ? layout
        : { ...layout, minimumFractionDigits: fractionDigits, maximumFractionDigits: fractionDigits },
    symbols: { ...symbolsOf(tag, data), currency, currencySymbol: currencySymbolOf(tag, currency, data) },
  };
}
