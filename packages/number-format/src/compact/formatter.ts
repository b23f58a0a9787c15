import { checkInteger, checkOptions, outOfRange } from '@x/base';
import { createFormatFunction } from '@x/format';
import { type LocaleOptions, resolveTag } from '@x/locale';
import { checkRoundingMode, type RoundingMode } from '../digits/rounding-mode.js';
import { resolveNumberSpec } from '../spec/resolve.js';
import type { NumberFormatter } from '../write/formatter.js';
import { resolveCompactUnits } from './spec.js';
import { bindCompactWriter } from './write.js';

export interface CompactFormatterOptions extends LocaleOptions {
  /** `1K` or `1 thousand`. The default is `short`. */
  readonly style?: 'short' | 'long' | undefined;
  /** 1 gives `1.2K`, and still `1K`. The default is 0. */
  readonly maximumFractionDigits?: number | undefined;
  /** The default is `HALF_EVEN`. */
  readonly roundingMode?: RoundingMode | undefined;
}

/**
 * A function that formats numbers as Java's CompactNumberFormat does.
 *
 * ```ts
 * createCompactFormatter({ locale: 'de', style: 'long', maximumFractionDigits: 1 })(2_500_000); // '2,5 Millionen'
 * ```
 */
export function createCompactFormatter(options: CompactFormatterOptions = {}): NumberFormatter {
  checkOptions(options);
  const { locale, data, style = 'short', maximumFractionDigits = 0, roundingMode = 'HALF_EVEN' } = options;
  if (style !== 'short' && style !== 'long') throw outOfRange('style', '"short" or "long"', style);
  checkInteger('maximumFractionDigits', maximumFractionDigits, 0);
  checkRoundingMode(roundingMode);

  const tag = resolveTag(locale);
  const { layout: plain, symbols } = resolveNumberSpec(tag, { style: 'integer' }, data);
  const layout = { ...plain, maximumFractionDigits, roundingMode, groupingSize: 0 };
  return createFormatFunction(bindCompactWriter({ layout, symbols, plain, ...resolveCompactUnits(tag, style, data) }));
}
