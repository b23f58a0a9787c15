import { checkRoundingMode } from './digits/rounding-mode.js';
import { type NumberFormatterOptions, resolveOptions } from './options.js';
import { bindNumberFormatter, type NumberFormatter } from './write/formatter.js';

/**
 * A function that formats numbers as Java's DecimalFormat does.
 *
 * ```ts
 * createNumberFormatter({ pattern: '#,##0.00', locale: 'de-DE' })(1234.5); // '1.234,50'
 * createNumberFormatter({ style: 'currency', currency: 'JPY', locale: 'en-US' })(1234.5); // '¥1,234'
 * ```
 */
export function createNumberFormatter(options: NumberFormatterOptions = {}): NumberFormatter {
  const { layout, symbols } = resolveOptions(options);
  const { roundingMode = 'HALF_EVEN' } = options;
  checkRoundingMode(roundingMode);
  return bindNumberFormatter({ layout: { ...layout, roundingMode }, symbols });
}
