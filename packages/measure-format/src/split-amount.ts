import { checkLimit, MAX_DIGITS } from '@x/base';
import type { Numeric } from '@x/number-format';
import { DecimalDigits, ROUNDING, scaledDigits } from '@x/number-format/internal';

/** A quotient may never end, and a format may ask for all its digits. */
const MAX_FRACTION_DIGITS = 30;

/**
 * Splits an amount of the largest of several units into an amount of each: 5.53 feet into 5 feet and 6.36 inches. Only
 * the smallest unit gets a fraction, which `round` cuts, and only the first a sign. NaN and the infinities give the
 * first amount alone.
 */
export function splitAmount(
  number: Numeric,
  sizes: readonly bigint[],
  round: (exact: DecimalDigits) => DecimalDigits,
): Numeric[] {
  const total = DecimalDigits.of(number);
  if (typeof total === 'number') return [total];
  checkLimit('TOO_MANY_DIGITS', 'Digit count', Math.max(Math.abs(total.point), total.digits.length), MAX_DIGITS);

  // Counted in the last decimal of the value or of the result, whichever is finer, all amounts are whole.
  const decimals = Math.max(MAX_FRACTION_DIGITS + 1, -total.exponent);
  const toWhole = ({ digits, exponent }: DecimalDigits): bigint => BigInt(digits) * 10n ** BigInt(decimals + exponent);
  const descending = sizes.toSorted((one, other) => (one < other ? 1 : -1));
  const steps = descending.map((size) => size * 10n ** BigInt(decimals));
  let rest = toWhole(total) * descending[0]!;
  const wholes = steps.slice(0, -1).map((step) => {
    const whole = rest / step;
    rest %= step;
    return whole;
  });

  // One more digit tells the rounding whether the quotient goes on.
  const smallest = descending.at(-1)!;
  const goesOn = rest % smallest === 0n ? 0n : 1n;
  const rounded = round(scaledDigits(total.negative, (rest / smallest) * 10n + goesOn, -decimals - 1));
  let last = toWhole(rounded.round(rounded.point + MAX_FRACTION_DIGITS, ROUNDING.HALF_EVEN));

  // 5 feet, 12 inches are 6 feet, 0 inches.
  if (last * smallest >= steps.at(-2)!) {
    last = 0n;
    carryInto(wholes, steps);
  }

  return sizes.map((size, index) => {
    const negative = index === 0 && total.negative;
    const whole = wholes[descending.indexOf(size)];
    return whole === undefined ? scaledDigits(negative, last, -decimals) : scaledDigits(negative, whole, 0);
  });
}

/** Adds one to the last of `wholes`, which may fill the unit before it in turn. */
function carryInto(wholes: bigint[], steps: readonly bigint[]): void {
  let place = wholes.length - 1;
  while (place > 0 && (wholes[place]! + 1n) * steps[place]! >= steps[place - 1]!) {
    wholes[place] = 0n;
    place--;
  }
  wholes[place]! += 1n;
}
