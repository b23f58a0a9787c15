import { checkOptions, outOfRange } from '@x/base';
import { type LocaleOptions, resolveTag } from '@x/locale';
import type { RoundingMode } from './digits/rounding-mode.js';
import type { NumberLayout } from './pattern/model.js';
import type { NumberSpec, NumberStyle } from './spec/model.js';
import { resolveNumberSpec, withFractionDigits } from './spec/resolve.js';

/** The options that formatting and parsing share. */
export interface NumberOptions extends LocaleOptions {
  /** A DecimalFormat pattern, such as `#,##0.00`. It wins over `style`. */
  readonly pattern?: string | undefined;
  /** The default is `decimal`. */
  readonly style?: NumberStyle | undefined;
  /** An ISO 4217 code. A currency style, or a pattern with `¤`, needs it; `currencyOfLocale` gives Java's default. */
  readonly currency?: string | undefined;
}

export interface NumberParserOptions extends NumberOptions {
  /** The formatter shows exactly this many, whatever the pattern, style or currency has. A parser reads other counts too. */
  readonly fractionDigits?: number | undefined;
}

export interface NumberFormatterOptions extends NumberParserOptions {
  /** The default is `HALF_EVEN`. */
  readonly roundingMode?: RoundingMode | undefined;
}

const STYLES: readonly unknown[] = ['decimal', 'integer', 'percent', 'currency'] satisfies NumberStyle[];

/** Checks the shared options, and looks up what they need. */
export function resolveOptions(options: NumberParserOptions): NumberSpec {
  checkOptions(options);
  const { pattern, style, currency, fractionDigits } = options;
  if (style !== undefined && !STYLES.includes(style)) throw outOfRange('style', 'a NumberStyle', style);
  const isCode = typeof currency === 'string' && /^[A-Z]{3}$/.test(currency);
  if (currency !== undefined && !isCode) throw badCurrency(currency);

  const spec = resolveNumberSpec(resolveTag(options.locale), { pattern, style, currency }, options.data);
  if (spec.layout.monetary && !isCode) throw badCurrency(currency);
  return fractionDigits === undefined ? spec : { ...spec, layout: withExactFraction(spec.layout, fractionDigits) };
}

function withExactFraction(layout: NumberLayout, count: number): NumberLayout {
  if (!Number.isInteger(count) || count < 0) throw outOfRange('fractionDigits', 'a count', count);
  return { ...withFractionDigits(layout, count), exactFraction: true };
}

function badCurrency(currency: unknown): Error {
  return outOfRange('currency', 'a code like EUR', currency, 'UNKNOWN_CURRENCY');
}
