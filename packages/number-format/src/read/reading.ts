/** A number that was read, with every digit: ±`digits` × 10^`exponent` / `multiplier`. */
export interface Reading {
  readonly negative: boolean;
  /** ASCII digits, `Infinity` or `NaN`. */
  readonly digits: string;
  readonly exponent: number;
  readonly multiplier: number;
  /** Where the caller goes on. */
  readonly end: number;
}

/** Reads at `start`. A number in place of a reading is the error index. */
export type Reader = (text: string, start: number) => Reading | number;

/** The nearest double, before the multiplier. */
export function toDouble({ negative, digits, exponent }: Reading): number {
  const whole = +digits;
  // An integer below 2^53 and a small power of ten are exact, so that one division rounds correctly.
  const quick = whole < 2 ** 53 && exponent <= 0 && exponent >= -POWERS.length + 1;
  const magnitude = quick ? whole / POWERS[-exponent]! : digits > 'A' ? whole : +`${digits}e${exponent}`;
  return negative ? -magnitude : magnitude;
}

const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8];

/** In plain notation, with the fraction digits that were read, unless that takes over 20 zeros of padding. */
export function toDecimalString({ negative, digits, exponent }: Reading): string {
  if (digits > 'A') return (negative ? '-' : '') + digits;
  const first = digits.search(/[^0]/);
  const significant = first < 0 ? '0' : digits.slice(first);
  const sign = negative && first >= 0 ? '-' : '';
  if (exponent > 20 || -exponent > significant.length + 20) return `${sign}${significant}e${exponent}`;
  if (exponent >= 0) return sign + significant + '0'.repeat(first < 0 ? 0 : exponent);
  const padded = significant.padStart(1 - exponent, '0');
  return `${sign}${padded.slice(0, exponent)}.${padded.slice(exponent)}`;
}

/** The same number with a multiplier of 1, if that takes only a shift of the point. */
export function withoutMultiplier(reading: Reading): Reading {
  const { multiplier, exponent } = reading;
  return /^10+$/.test(`${multiplier}`)
    ? { ...reading, multiplier: 1, exponent: exponent - `${multiplier}`.length + 1 }
    : reading;
}
