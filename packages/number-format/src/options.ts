import { outOfRange, wrongType } from '@x/format/internal';
import type { LocaleOptions } from '@x/locale';
import { resolveTag } from '@x/locale/internal';
import type { NumberSpec } from './bind.js';
import { currencySymbolOf, fractionDigitsOf, NO_CURRENCY } from './currency/lookup.js';
import { readNumbers, symbolsOf } from './data/read-numbers.js';
import { checkRoundingMode } from './digits/round.js';
import type { RoundingMode } from './digits/rounding-mode.js';
import { parsePattern } from './pattern/parse.js';

/** The stock formats, as from Java's `getNumberInstance`, `getIntegerInstance` and so on. */
export type NumberStyle = 'decimal' | 'integer' | 'percent' | 'currency';

/** The options that formatting and parsing share. */
export interface NumberOptions extends LocaleOptions {
  /** A DecimalFormat pattern, such as `#,##0.00`. It wins over `style`. */
  readonly pattern?: string | undefined;
  /** The default is `decimal`. */
  readonly style?: NumberStyle | undefined;
  /** An ISO 4217 code. A currency style, or a pattern with `¤`, needs it; `currencyOfLocale` gives Java's default. */
  readonly currency?: string | undefined;
}

export interface NumberFormatterOptions extends NumberOptions {
  /** Shows exactly this many, whatever the pattern, style or currency has. */
  readonly fractionDigits?: number | undefined;
  /** The default is `HALF_EVEN`. */
  readonly roundingMode?: RoundingMode | undefined;
}

/** Checks the options and looks up what they need. */
export function resolveOptions(options: NumberFormatterOptions): NumberSpec {
  if (Object(options) !== options) throw wrongType('options', 'an object', options);
  const tag = resolveTag(options.locale);
  const data = readNumbers(tag, options.data);
  const { style = 'decimal', roundingMode = 'HALF_EVEN' } = options;
  const { pattern = data.patterns[style === 'integer' ? 'decimal' : style] } = options;
  const stock = pattern !== options.pattern;
  if (pattern === undefined) throw outOfRange('style', 'a NumberStyle', style);
  const layout = { ...parsePattern(pattern, stock), roundingMode };
  checkRoundingMode(roundingMode);

  const { currency = layout.monetary ? '' : NO_CURRENCY } = options;
  if (!/^[A-Z]{3}$/.test(currency))
    throw outOfRange('currency', 'a code like EUR', options.currency, 'UNKNOWN_CURRENCY');
  const {
    fractionDigits = stock && layout.monetary
      ? fractionDigitsOf(currency, data)
      : stock && style === 'integer'
        ? 0
        : undefined,
  } = options;
  if (fractionDigits !== undefined) {
    if (fractionDigits !== fractionDigits >>> 0) throw outOfRange('fractionDigits', 'a count', fractionDigits);
    layout.minimumFractionDigits = layout.maximumFractionDigits = fractionDigits;
  }
  return {
    layout,
    symbols: { ...symbolsOf(tag, data), currency, currencySymbol: currencySymbolOf(tag, currency, data) },
  };
}
