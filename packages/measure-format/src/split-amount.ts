import type { Numeric, RoundingMode } from '@x/number-format';
import { checkDigitCount, roundDigits, scaleDigits, toDigits, toPrimitive } from '@x/number-format/internal';

/** A quotient may never end, and a format may ask for all its digits. */
const MAX_FRACTION_DIGITS = 30;

/**
 * Splits an amount of the largest of several units into an amount of each: 5.53 feet into 5 feet and 6.36 inches. Only
 * the smallest unit gets a fraction, and only the first a sign. NaN and the infinities give the first amount alone.
 */
export function splitAmount(
  number: Numeric,
  sizes: readonly bigint[],
  fractionDigits: number,
  mode: RoundingMode,
): Numeric[] {
  const value = toPrimitive(number);
  if (typeof value === 'number' && !Number.isFinite(value)) return [value];
  const { negative, digits, point } = toDigits(value);
  checkDigitCount(Math.max(Math.abs(point), digits.length));

  // Counted in the last decimal of the value or of the result, whichever is finer, all sizes are whole.
  const kept = Math.min(fractionDigits, MAX_FRACTION_DIGITS);
  const decimals = Math.max(kept + 1, digits.length - point);
  const descending = sizes.toSorted((a, b) => (a < b ? 1 : -1));
  const steps = descending.map((size) => size * 10n ** BigInt(decimals));
  let rest = BigInt(digits) * 10n ** BigInt(decimals + point - digits.length) * descending[0]!;
  const wholes = steps.slice(0, -1).map((step) => {
    const whole = rest / step;
    rest %= step;
    return whole;
  });

  // One more digit tells the rounding whether the quotient goes on.
  const smallest = descending.at(-1)!;
  const exact = scaleDigits(negative, (rest / smallest) * 10n + (rest % smallest ? 1n : 0n), -decimals - 1);
  const rounded = roundDigits(exact, exact.point + kept, mode);
  let last = BigInt(rounded.digits) * 10n ** BigInt(decimals + rounded.point - rounded.digits.length);

  // 5 feet, 12 inches are 6 feet, 0 inches.
  if (last * smallest >= steps.at(-2)!) {
    last = 0n;
    let place = wholes.length - 1;
    while (place > 0 && (wholes[place]! + 1n) * steps[place]! >= steps[place - 1]!) wholes[place--] = 0n;
    wholes[place]!++;
  }

  const amounts = [...wholes.map(String), last ? `${last}e-${decimals}` : '0'];
  return sizes.map((size, index) => {
    const amount = amounts[descending.indexOf(size)]!;
    if (index > 0 || !negative) return amount;
    return amount === '0' ? -0 : `-${amount}`;
  });
}
