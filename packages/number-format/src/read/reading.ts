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

/** Each is exact as a double. */
export const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
];

/** The most zeros that a decimal string is padded with. Past them it has an exponent. */
const MAX_PADDING = 20;

export function isSpecial({ digits }: Reading): boolean {
  return digits === 'Infinity' || digits === 'NaN';
}

/** The nearest double, before the multiplier. */
export function toDouble(reading: Reading): number {
  const magnitude = magnitudeOf(reading);
  return reading.negative ? -magnitude : magnitude;
}

function magnitudeOf(reading: Reading): number {
  const { digits, exponent } = reading;
  const whole = Number(digits);
  // Where both are exact, one division rounds correctly.
  if (whole <= Number.MAX_SAFE_INTEGER && exponent <= 0 && -exponent < POWERS_OF_TEN.length) {
    return whole / POWERS_OF_TEN[Math.abs(exponent)]!;
  }
  return isSpecial(reading) ? whole : Number(`${digits}e${exponent}`);
}

/** With the fraction digits that were read, and in plain notation where that takes few zeros. */
export function toDecimalString(reading: Reading): string {
  const { negative, digits, exponent } = reading;
  if (isSpecial(reading)) return negative ? `-${digits}` : digits;
  const significant = digits.replace(/^0+/, '') || '0';
  const isZero = significant === '0';
  const sign = negative && !isZero ? '-' : '';
  if (exponent > MAX_PADDING || -exponent > significant.length + MAX_PADDING)
    return `${sign}${significant}e${exponent}`;
  if (exponent >= 0) return isZero ? '0' : sign + significant + '0'.repeat(exponent);
  const padded = significant.padStart(1 - exponent, '0');
  return `${sign}${padded.slice(0, exponent)}.${padded.slice(exponent)}`;
}

/** The same number with a multiplier of 1, if that takes only a shift of the point. */
export function withoutMultiplier(reading: Reading): Reading {
  const places = POWERS_OF_TEN.indexOf(reading.multiplier);
  return places > 0 ? { ...reading, multiplier: 1, exponent: reading.exponent - places } : reading;
}
