import type { LocaleData } from '@x/locale';
import { fractionDigitsOf, NO_CURRENCY } from '../currency/facts.js';
import { currencySymbolOf } from '../currency/symbol.js';
import type { NumbersData } from '../data/numbers.js';
import { readNumbers, symbolsOf } from '../data/read-numbers.js';
import type { NumberLayout } from '../pattern/model.js';
import { parsePattern } from '../pattern/parse.js';
import type { NumberSpec, NumberStyle } from './model.js';

/** What to format by. Only the pattern is checked. */
export interface NumberRequest {
  /** It wins over `style`. */
  readonly pattern?: string | undefined;
  /** The default is `decimal`. */
  readonly style?: NumberStyle | undefined;
  /** An ISO 4217 code. The default is `XXX`, which shows as `¤`. */
  readonly currency?: string | undefined;
  /** Rounds, and spaces a currency, as ICU does. */
  readonly icu?: boolean | undefined;
}

/** Parses the pattern and looks up the symbols. `tag` comes from `resolveTag`. */
export function resolveNumberSpec(tag: string, request: NumberRequest = {}, data?: LocaleData): NumberSpec {
  const { pattern, style = 'decimal', currency = NO_CURRENCY, icu } = request;
  const numbers = readNumbers(tag, data);
  const layout = pattern === undefined ? stockLayout(numbers, style, currency) : parsePattern(pattern);
  return {
    layout: icu ? { ...layout, icu } : layout,
    symbols: { ...symbolsOf(tag, numbers), currency, currencySymbol: currencySymbolOf(tag, currency, numbers) },
  };
}

/** A locale's format for a style. `accounting` asks for the variant of the currency style that may have parentheses. */
export function stockLayout(
  numbers: NumbersData,
  style: NumberStyle,
  currency: string,
  accounting = false,
): NumberLayout {
  const { patterns } = numbers;
  if (style === 'integer') return withFractionDigits(parsePattern(patterns.decimal, true), 0);
  if (style !== 'currency') return parsePattern(patterns[style], true);
  const layout = parsePattern((accounting && patterns.accounting) || patterns.currency, true);
  const digits = fractionDigitsOf(currency, numbers);
  // A unit such as gold has no digits of its own, and keeps the pattern's.
  return digits < 0 ? layout : withFractionDigits(layout, digits);
}

export function withFractionDigits(layout: NumberLayout, count: number): NumberLayout {
  return { ...layout, minimumFractionDigits: count, maximumFractionDigits: count };
}
