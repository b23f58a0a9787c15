import { digitValue } from '@x/base';
import type { Numeric, PluralCategory } from '@x/number-format';
import { DecimalDigits, type pluralSelector, ROUNDING } from '@x/number-format/internal';
import type { NumberPiece } from './pieces.js';

/** Without its fraction. */
export function truncate(number: Numeric): Numeric {
  if (typeof number === 'number') return Math.trunc(number);
  const exact = DecimalDigits.of(number);
  return typeof exact === 'number' ? exact : exact.round(exact.point, ROUNDING.DOWN);
}

/** Zero is not, whatever its sign. */
export function isNegative(number: Numeric): boolean {
  const exact = DecimalDigits.of(number);
  return typeof exact === 'number' ? exact < 0 : exact.negative && exact.digits !== '';
}

/** The category of the digits as shown: English has `1 meter` but `1.0 meters`. */
export function pluralOf({ number, parts }: NumberPiece, select: ReturnType<typeof pluralSelector>): PluralCategory {
  const exact = DecimalDigits.of(number);
  if (typeof exact === 'number') return 'other';
  const digitsOf = (field: string): string =>
    parts
      .flatMap((part) => (part.type === field ? [...part.value] : []))
      .map((digit) => digitValue(digit.codePointAt(0)))
      .join('');
  const integer = digitsOf('integer');
  const fraction = digitsOf('fraction');
  // 1K and 1E3 do not show the digits that count, and a user's format may tell no fields.
  const isScaled = parts.some(({ type }) => type === 'compact' || type === 'exponentSeparator');
  return select(isScaled || integer + fraction === '' ? exact.pad(1, 0) : { negative: false, integer, fraction });
}
