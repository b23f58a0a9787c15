import { checkInteger, checkOptions, outOfRange } from '@x/base';
import { formatFunction } from '@x/format/internal';
import type { LocaleOptions } from '@x/locale';
import { resolveTag } from '@x/locale/internal';
import { readCompact } from '../data/compact-from-intl.js';
import type { RoundingMode } from '../digits/rounding-mode.js';
import type { NumberFormatter } from '../formatter.js';
import { resolveOptions } from '../options.js';
import { pluralSelector } from '../plural/select.js';
import { parseScales, type ScaleTexts, textsOfRecord } from './scales.js';
import { bindCompactWriter, type CompactSpec } from './write.js';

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
  return formatFunction(bindCompactWriter(resolveCompactOptions(options)));
}

export function resolveCompactOptions(options: CompactFormatterOptions): CompactSpec & { readonly texts: ScaleTexts } {
  checkOptions(options);
  const { layout, symbols } = resolveOptions({ ...options, style: 'integer' });
  const { locale, data, style = 'short', maximumFractionDigits = 0 } = options;
  if (style !== 'short' && style !== 'long') throw outOfRange('style', '"short" or "long"', style);
  checkInteger('maximumFractionDigits', maximumFractionDigits, 0);
  const tag = resolveTag(locale);
  const texts = textsOfRecord(readCompact(tag, data)[style]);
  return {
    layout: { ...layout, maximumFractionDigits, groupingSize: 0 },
    symbols,
    // In Java no setting reaches the numbers that have no compact form.
    plain: { ...layout, roundingMode: 'HALF_EVEN' },
    texts,
    scales: parseScales(texts),
    select: pluralSelector(tag, 'cardinal', data),
  };
}
