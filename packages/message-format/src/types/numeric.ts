import { wrongType } from '@x/format/internal';
import type { ArgumentName } from '../tree/model.js';

/** A decimal.js `Decimal`, known by its shape. */
export interface DecimalArgument {
  toFixed(): string;
  isFinite(): boolean;
}

/** What a message takes as a number. A string is text here, never a decimal. */
export type NumberArgument = number | bigint | DecimalArgument;

export function checkNumeric(name: ArgumentName, value: unknown): asserts value is NumberArgument {
  if (typeof value !== 'number' && typeof value !== 'bigint' && {}.toString.call(value) !== '[object Decimal]') {
    throw wrongType(`Argument ${name}`, 'a number, a bigint or a Decimal', value);
  }
}
