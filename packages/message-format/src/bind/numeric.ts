import { wrongType } from '@x/base';
import type { DecimalLike } from '@x/number-format';
import type { ArgumentName } from '../tree/model.js';
import { checked } from './checked.js';
import type { ArgumentFormat } from './message-type.js';

/** What a message takes as a number: a decimal.js `Decimal` too, but no string, which is always text here. */
export type NumberArgument = number | bigint | DecimalLike;

export function isNumeric(value: unknown): value is NumberArgument {
  if (typeof value === 'number' || typeof value === 'bigint') return true;
  return typeof (value as Partial<DecimalLike> | null | undefined)?.toExponential === 'function';
}

export function checkNumeric(name: ArgumentName, value: unknown): NumberArgument {
  if (isNumeric(value)) return value;
  throw wrongType(`Argument ${name}`, 'a number, a bigint or a Decimal', value);
}

/** A number formatter as the format of one argument. */
export function bindNumberArgument(
  name: ArgumentName,
  format: ArgumentFormat<NumberArgument>,
): ArgumentFormat<unknown> {
  return checked(name, format, checkNumeric);
}
