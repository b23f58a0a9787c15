import { checkOptions, outOfRange } from '@x/base';
import { type LocaleOptions, resolveTag } from '@x/locale';
import type { RoundingMode } from './digits/rounding-mode.js';
import type { NumberSpec, NumberStyle } from './spec/model.js';
import { resolveNumberSpec } from './spec/resolve.js';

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

const STYLES: readonly unknown[] = ['decimal', 'integer', 'percent', 'currency'] satisfies NumberStyle[];

/** Checks the shared options, and looks up what they need. */
export function resolveOptions(options: NumberOptions): NumberSpec {
  checkOptions(options);
  const { pattern, style, currency } = options;
  if (style !== undefined && !STYLES.includes(style)) throw outOfRange('style', 'a NumberStyle', style);
  const isCode = typeof currency === 'string' && /^[A-Z]{3}$/.test(currency);
  if (currency !== undefined && !isCode) throw badCurrency(currency);

  const spec = resolveNumberSpec(resolveTag(options.locale), { pattern, style, currency }, options.data);
  if (spec.layout.monetary && !isCode) throw badCurrency(currency);
  return spec;
}

function badCurrency(currency: unknown): Error {
  return outOfRange('currency', 'a code like EUR', currency, 'UNKNOWN_CURRENCY');
}
