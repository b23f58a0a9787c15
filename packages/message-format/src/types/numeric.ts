import { wrongType } from '@x/format/internal';
import type { DecimalLike, Numeric } from '@x/number-format';
import type { ArgumentName } from '../tree/model.js';

/** What a message takes as a number: a decimal.js `Decimal` too, but no string, which is always text here. */
export type NumberArgument = number | bigint | DecimalLike;

export function isNumeric(value: unknown): value is NumberArgument {
  return (
    typeof value === 'number' || typeof value === 'bigint' || !!(value as Partial<DecimalLike> | null)?.toExponential
  );
}

export function checkNumeric(name: ArgumentName, value: unknown): NumberArgument {
  if (isNumeric(value)) return value;
  throw wrongType(`Argument ${name}`, 'a number, a bigint or a Decimal', value);
}

/** ICU rounds a double's shortest digits, so 2.675 gives 2.68. Java rounds its exact value, 2.67499…. */
export function shortestDigits(value: NumberArgument): Numeric {
  return value && Number.isFinite(value) ? `${value as number}` : value;
}
