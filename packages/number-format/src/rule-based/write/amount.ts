import { DecimalDigits } from '../../digits/digits.js';
import type { Numeric } from '../../digits/numeric.js';
import type { RoundingMode } from '../../digits/rounding-mode.js';
import { ROUNDING } from '../../digits/rounding-rules.js';

/** A number as rules take it apart, with every digit. */
export interface Amount {
  /** Never true of zero. */
  readonly negative: boolean;
  readonly whole: bigint;
  /** The digits after the point, without trailing zeros. */
  readonly fraction: string;
  /** When it is set there are no digits. */
  readonly special?: 'nan' | 'infinity' | undefined;
}

export interface Rounding {
  readonly fractionDigits: number;
  readonly mode: RoundingMode;
}

export function toAmount(value: Numeric, rounding?: Rounding): Amount {
  const exact = DecimalDigits.of(value);
  if (typeof exact === 'number') {
    return { ...wholeAmount(0n), negative: exact < 0, special: Number.isNaN(exact) ? 'nan' : 'infinity' };
  }
  const digits = rounding ? exact.round(exact.point + rounding.fractionDigits, ROUNDING[rounding.mode]) : exact;
  const { negative, integer, fraction } = digits.pad(1, 0);
  return { negative: negative && digits.digits !== '', whole: BigInt(integer), fraction };
}

export function wholeAmount(whole: bigint, negative = false): Amount {
  return { negative: negative && whole !== 0n, whole, fraction: '' };
}

export function toNumeric({ negative, whole, fraction, special }: Amount): number | string {
  if (special === 'nan') return NaN;
  if (special === 'infinity') return negative ? -Infinity : Infinity;
  return `${negative ? '-' : ''}${whole}${fraction && '.'}${fraction}`;
}

/** The integer nearest to the magnitude times `factor`. A half goes up. */
export function nearestWhole({ whole, fraction }: Amount, factor = 1n): bigint {
  if (!fraction) return whole * factor;
  const scale = 10n ** BigInt(fraction.length);
  return (BigInt(`${whole}${fraction}`) * factor + scale / 2n) / scale;
}
