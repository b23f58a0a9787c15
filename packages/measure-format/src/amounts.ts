import { digitValue } from '@x/base';
import type { Numeric, PluralCategory } from '@x/number-format';
import { padDigits, type PluralSelector, roundDigits, toDigits, toPrimitive } from '@x/number-format/internal';
import type { NumberPiece } from './pieces.js';

function isSpecial(value: Numeric): value is number {
  return typeof value === 'number' && !Number.isFinite(value);
}

/** Without its fraction. */
export function truncate(number: Numeric): Numeric {
  const value = toPrimitive(number);
  if (typeof value !== 'string') return typeof value === 'number' ? Math.trunc(value) : value;
  const exact = toDigits(value);
  const { negative, digits, point } = roundDigits(exact, exact.point, 'DOWN');
  return `${negative ? '-' : ''}0.${digits}e${point}`;
}

export function isNegative(number: Numeric): boolean {
  const value = toPrimitive(number);
  return typeof value === 'string' ? toDigits(value).negative : value < 0;
}

/** The category of the digits as shown: English has `1 meter` but `1.0 meters`. */
export function pluralOf({ number, parts }: NumberPiece, select: PluralSelector): PluralCategory {
  const value = toPrimitive(number);
  if (isSpecial(value)) return 'other';
  const digitsOf = (field: string): string =>
    parts
      .flatMap((part) => (part.type === field ? [...part.value] : []))
      .map((digit) => digitValue(digit.codePointAt(0)))
      .join('');
  const [integer, fraction] = [digitsOf('integer'), digitsOf('fraction')];
  // 1K and 1E3 do not show the digits that count, and a user's format may tell no fields.
  const isScaled = parts.some(({ type }) => type === 'compact' || type === 'exponentSeparator');
  return select(
    isScaled || !(integer + fraction) ? padDigits(toDigits(value), 1, 0) : { negative: false, integer, fraction },
  );
}
