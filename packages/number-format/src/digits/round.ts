import type { DecimalLike } from './numeric.js';

/** How the digits that rounding drops compare with half a unit of the last place that it keeps. */
export type Remainder = 'below' | 'tie' | 'above';

/** Whether to round `number` away from zero, when something is dropped. */
export type RoundingRule = (remainder: Remainder, lastIsOdd: boolean, number: Signed) => boolean;

interface Signed extends DecimalLike {
  readonly negative: boolean;
}

/** The rule of every pattern and stock format. It stands apart from the others, which only an option can ask for. */
export const halfEven: RoundingRule = (remainder, lastIsOdd) =>
  remainder === 'tie' ? lastIsOdd : remainder === 'above';

/** Judges what follows the first `keep` of `digits`, which end in no zero. The exact value of `double` breaks a tie. */
export function compareWithHalf(digits: string, keep: number, double?: number): Remainder {
  // With a negative `keep`, the dropped part starts with zeros that `digits` leaves out.
  if (keep < 0) return 'below';
  const dropped = digits.slice(keep);
  if (dropped !== '5') return dropped < '5' ? 'below' : 'above';
  if (double === undefined) return 'tie';

  const magnitude = Math.abs(double);
  // Java quirk: a tie inside a whole double that fits a long is above half, so 0.00E0 shows 1225.0 as 1.23E3.
  if (Number.isInteger(magnitude) && magnitude < 2 ** 63) return 'above';
  // A hundred digits tell a true tie from a near one. The point, the trailing zeros and the exponent go.
  const exactDigits = magnitude.toExponential(99).replace(/\.|0*e.*/g, '');
  return compareWithHalf(exactDigits, keep);
}
