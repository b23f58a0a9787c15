import { outOfRange, wrongType } from '@x/base';
import type { LocaleOptions } from '@x/locale';
import { resolveTag } from '@x/locale/internal';
import type { NumberSpec } from './bind.js';
import { NO_CURRENCY } from './currency/lookup.js';
import { readNumbers } from './data/read-numbers.js';
import { checkRoundingMode } from './digits/round.js';
import type { RoundingMode } from './digits/rounding-mode.js';
import { specOf } from './spec.js';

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
  const { pattern, style = 'decimal', currency = NO_CURRENCY, roundingMode = 'HALF_EVEN', fractionDigits } = options;
  const badCurrency = (): Error => outOfRange('currency', 'a code like EUR', options.currency, 'UNKNOWN_CURRENCY');
  if (typeof currency !== 'string' || !/^[A-Z]{3}$/.test(currency)) throw badCurrency();
  if (!['decimal', 'integer', 'percent', 'currency'].includes(style)) throw outOfRange('style', 'a NumberStyle', style);
  if (fractionDigits !== undefined && (typeof fractionDigits !== 'number' || fractionDigits !== fractionDigits >>> 0)) {
    throw outOfRange('fractionDigits', 'a count', fractionDigits);
  }
  checkRoundingMode(roundingMode);

  const tag = resolveTag(options.locale);
  const { layout, symbols } = specOf(tag, readNumbers(tag, options.data), currency, style, pattern, fractionDigits);
  if (layout.monetary && !options.currency) throw badCurrency();
  return { layout: { ...layout, roundingMode }, symbols };
}
