import { outOfRange } from '@x/base';
import { type Digits, scaleDigits, toDigits } from './digits.js';
import type { RoundingMode } from './rounding-mode.js';

/** Whether a mode rounds away from zero, where `half` is the sign of the dropped part less one half. */
function roundsUp(mode: RoundingMode, half: number, negative?: boolean, odd?: boolean): boolean | undefined {
  return {
    UP: true,
    DOWN: false,
    CEILING: !negative,
    FLOOR: negative,
    HALF_UP: half >= 0,
    HALF_DOWN: half > 0,
    HALF_EVEN: half > 0 || (odd && !half),
    UNNECESSARY: false,
  }[mode];
}

export function checkRoundingMode(mode: RoundingMode): void {
  if (typeof mode !== 'string' || typeof roundsUp(mode, 1, true) !== 'boolean')
    throw outOfRange('roundingMode', 'a RoundingMode', mode);
}

/**
 * Rounds to `keep` significant digits, which may be zero or fewer; `number.point + n` keeps n fraction digits.
 * Pass the `double` that the digits came from to break a tie by its exact value, as DecimalFormat does: 2.675 is really
 * 2.67499…. Without it the digits count as exact, as in printf and ICU.
 */
export function roundDigits(number: Digits, keep: number, mode: RoundingMode, double?: number): Digits {
  const { negative, digits, point } = number;
  if (!digits || keep >= digits.length) return number;
  if (mode === 'UNNECESSARY') throw outOfRange('value', 'exact as shown', `0.${digits}e${point}`, 'ROUNDING_NECESSARY');
  const kept = BigInt(digits.slice(0, Math.max(0, keep)));
  let dropped = keep < 0 ? '0' : digits.slice(keep);
  if (double && dropped === '5') {
    // Java takes a tie inside a whole double that fits a long to be above half: 0.00E0 shows 1225.0 as 1.23E3.
    const whole = double % 1 === 0 && !(BigInt(Math.abs(double)) >> 63n);
    dropped = whole ? '6' : toDigits(double.toExponential(99)).digits.slice(keep);
  }
  const up = roundsUp(mode, +(dropped > '5') - +(dropped < '5'), negative, kept % 2n > 0);
  return scaleDigits(negative, kept + BigInt(up!), point - keep);
}
