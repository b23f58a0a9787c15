import { outOfRange } from '@x/base';
import { checkRoundingMode } from './digits/rounding-mode.js';
import { type NumberFormatterOptions, resolveOptions } from './options.js';
import type { NumberLayout } from './pattern/model.js';
import { withFractionDigits } from './spec/resolve.js';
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
  const { roundingMode = 'HALF_EVEN', fractionDigits } = options;
  checkRoundingMode(roundingMode);
  const sized = fractionDigits === undefined ? layout : withExactFraction(layout, fractionDigits);
  return bindNumberFormatter({ layout: { ...sized, roundingMode }, symbols });
}

function withExactFraction(layout: NumberLayout, count: number): NumberLayout {
  if (!Number.isInteger(count) || count < 0) throw outOfRange('fractionDigits', 'a count', count);
  return { ...withFractionDigits(layout, count), exactFraction: true };
}
