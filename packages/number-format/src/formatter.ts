import type { FormatFunction } from '@x/format';
import { formatFunction } from '@x/format/internal';
import type { Numeric } from './digits/digits.js';
import { showNumber } from './digits/show.js';
import { type NumberFormatterOptions, resolveOptions } from './options.js';
import { bindWriter } from './write.js';

export type NumberFormatter = FormatFunction<Numeric>;

/**
 * A function that formats numbers as Java's DecimalFormat does.
 *
 * ```ts
 * createNumberFormatter({ pattern: '#,##0.00', locale: 'de-DE' })(1234.5); // '1.234,50'
 * createNumberFormatter({ style: 'currency', currency: 'JPY', locale: 'en-US' })(1234.5); // '¥1,234'
 * ```
 */
export function createNumberFormatter(options: NumberFormatterOptions = {}): NumberFormatter {
  const spec = resolveOptions(options);
  const write = bindWriter(spec);
  return formatFunction((value, sink) => write(showNumber(value, spec.layout), sink));
}
