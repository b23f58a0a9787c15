import { wrongType } from '@x/base';
import type { DecimalLike } from '@x/number-format';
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
