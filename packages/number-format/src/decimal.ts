import { wrongType } from '@x/base';
import type { ParsePosition } from '@x/format';
import { Decimal } from 'decimal.js';
import type { NumberFormat } from './classes/number-format.js';
import type { NumberParser } from './parser.js';

/**
 * Parses with every digit kept, as Java does after `setParseBigDecimal(true)`. The format is left as it is.
 *
 * ```ts
 * parseDecimal(NumberFormat.getInstance('en-US'), '98,765,432,109,876,543,210.55').toFixed(); // '98765432109876543210.55'
 * ```
 */
export function parseDecimal(format: NumberFormat | NumberParser, text: string): Decimal;
/** With a `position`, a failure gives `null` and sets its error index. */
export function parseDecimal(format: NumberFormat, text: string, position?: ParsePosition): Decimal | null;
export function parseDecimal(
  format: NumberFormat | NumberParser,
  text: string,
  position?: ParsePosition,
): Decimal | null {
  if (typeof format === 'function' && 'exact' in format) return new Decimal(format.exact(text));
  if (typeof (format as Partial<NumberFormat> | null)?.parseObject !== 'function') {
    throw wrongType('format', 'a NumberFormat or a NumberParser', format);
  }
  // By its public methods, so that this entry brings no class and a user's subclass works too.
  const exact: NumberFormat & { setParseBigDecimal?(on: boolean): void } =
    'setParseBigDecimal' in format ? format.clone() : format;
  exact.setParseBigDecimal?.(true);
  const value = exact.parseObject(text, position) as number | string | null;
  return value === null ? null : new Decimal(value);
}
