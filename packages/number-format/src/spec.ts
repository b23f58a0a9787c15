import type { NumberSpec } from './bind.js';
import { currencySymbolOf, fractionDigitsOf } from './currency/lookup.js';
import type { NumbersData } from './data/numbers.js';
import { symbolsOf } from './data/read-numbers.js';
import type { NumberStyle } from './options.js';
import type { NumberLayout } from './pattern/model.js';
import { parsePattern } from './pattern/parse.js';

/** The format of a `pattern`, or without one of a stock `style`. `data` is the tag's, and only the pattern is checked. */
export function specOf(
  tag: string,
  data: NumbersData,
  currency: string,
  style: NumberStyle,
  pattern?: string,
): NumberSpec {
  const stock = pattern === undefined;
  let layout = parsePattern(stock ? data.patterns[style === 'integer' ? 'decimal' : style] : pattern, stock);
  if (stock && style === 'integer') layout = withFractionDigits(layout, 0);
  if (stock && layout.monetary) layout = withFractionDigits(layout, fractionDigitsOf(currency, data));
  return {
    layout,
    symbols: { ...symbolsOf(tag, data), currency, currencySymbol: currencySymbolOf(tag, currency, data) },
  };
}

export function withFractionDigits(layout: NumberLayout, count: number): NumberLayout {
  return { ...layout, minimumFractionDigits: count, maximumFractionDigits: count };
}
