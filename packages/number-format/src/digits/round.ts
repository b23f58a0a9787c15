import { outOfRange } from '@x/format/internal';
import { type Digits, toDigits, trimDigits } from './digits.js';
import type { RoundingMode } from './rounding-mode.js';

/**
 * Rounds to `keep` significant digits, which may be zero or fewer; `number.point + n` keeps n fraction digits.
 * Pass the `double` that the digits came from to break a tie by its exact value, as DecimalFormat does: 2.675 is really
 * 2.67499…. Without it the digits count as exact, as in printf and ICU.
 */
export function roundDigits(number: Digits, keep: number, mode: RoundingMode, double?: number): Digits {
  const { negative, digits, point } = number;
  if (!digits || keep >= digits.length) return number;
  if (mode === 'UNNECESSARY') {
    throw outOfRange('value', 'exact in the digits shown', `0.${digits}e${point}`, 'ROUNDING_NECESSARY');
  }
  let kept = digits.slice(0, Math.max(0, keep));
  let up = mode === 'UP' || mode === (negative ? 'FLOOR' : 'CEILING');
  if (mode[0] === 'H' && keep >= 0) {
    const dropped = digits.slice(keep);
    if (dropped !== '5') up = dropped > '5';
    // Java takes a tie inside a whole double that fits a long to be above half: 0.00E0 shows 1225.0 as 1.23E3.
    else if (double && double % 1 === 0 && Math.abs(double) < 2 ** 63) up = true;
    else if (double) return roundDigits({ ...toDigits(double.toExponential(99)), negative }, keep, mode);
    else up = mode === 'HALF_UP' || (mode === 'HALF_EVEN' && /[13579]$/.test(kept));
  }
  if (!up) return trimDigits(negative, kept, point);
  let last = kept.length - 1;
  while (kept[last] === '9') last--;
  kept = last < 0 ? '1' : kept.slice(0, last) + (+kept[last]! + 1);
  return { negative, digits: kept, point: last < 0 ? point + 1 - Math.min(0, keep) : point };
}
