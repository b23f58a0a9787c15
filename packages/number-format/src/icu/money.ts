import { ParsePosition } from '@x/format';
import { keywordOf } from '@x/locale';
import { withEngine } from '../classes/base.js';
import { Engine } from '../classes/engine.js';
import { DecimalFormat } from '../classes/number-format.js';
import { newSettings } from '../classes/settings.js';
import { localeSymbols, withCurrency } from '../classes/symbol-set.js';
import { amountDigitsOf } from '../currency/facts.js';
import { readNumbers } from '../data/read-numbers.js';
import { showFixed } from '../digits/fixed.js';
import type { Numeric } from '../digits/numeric.js';
import type { Wrapping } from '../spec/affixes.js';
import { stockLayout, withFractionDigits } from '../spec/resolve.js';
import { bindCurrencyName } from './currency-name.js';

/** Amounts of one currency as ICU writes them. */
export interface Money {
  /** Writes an amount, with its symbol or code. It is the caller's own, and knows Java's fields. */
  readonly format: DecimalFormat;
  /** The currency's name around that text, in its plural form. Empty unless the display is `name`. */
  readonly nameAround: (amount: Numeric) => Wrapping;
  /** As `format.parse`, with or without the space that sets a currency's letters off from the digits. */
  readonly parse: (text: string, position: ParsePosition) => number | null;
}

/** `2.50 euros`, `EUR 2.50` or `€2.50`. `tag` comes from `resolveTag`, and `currency` is an ISO 4217 code. */
export function bindMoney(tag: string, currency: string, display: 'name' | 'code' | 'symbol'): Money {
  const numbers = readNumbers(tag);
  const accounting = keywordOf(tag, 'cf') === 'account';
  const stock = stockLayout(numbers, display === 'name' ? 'decimal' : 'currency', currency, accounting);
  const layout = {
    ...withFractionDigits(stock, amountDigitsOf(currency, numbers)),
    monetary: true,
    // ICU4J heeds this for money alone: Spanish has 2055,00 € but 2.055 m.
    minimumGroupingDigits: numbers.minimumGroupingDigits ?? 1,
    icu: true,
  };
  const own = withCurrency(localeSymbols(tag), currency);
  const symbols = display === 'code' ? { ...own, currencySymbol: currency } : own;
  const format = withEngine(DecimalFormat, new Engine(newSettings(layout, symbols)));
  const unspaced = withEngine(DecimalFormat, new Engine(newSettings({ ...layout, icu: false }, symbols)));
  const nameOf = display === 'name' ? bindCurrencyName(tag, currency) : undefined;
  return {
    format,
    nameAround: (amount) => nameOf?.(showFixed(amount, layout)) ?? { prefix: [], suffix: [] },
    parse: (text, position) => parseFurthest([format, unspaced], text, position),
  };
}

function parseFurthest(formats: readonly DecimalFormat[], text: string, position: ParsePosition): number | null {
  const start = position.getIndex();
  let amount: number | null = null;
  let errorIndex = start;
  for (const format of formats) {
    const attempt = new ParsePosition(start);
    const value = format.parse(text, attempt);
    errorIndex = Math.max(errorIndex, attempt.getErrorIndex());
    if (value === null || attempt.getIndex() <= position.getIndex()) continue;
    amount = value;
    position.setIndex(attempt.getIndex());
  }
  if (amount === null) position.setErrorIndex(errorIndex);
  return amount;
}
