import type { DecimalDigits, ShownNumber } from './digits.js';
import type { Numeric } from './numeric.js';
import { type DigitCounts, type DigitRules, productOf, showFixed, showSpecial } from './show.js';

/** Multiplies, rounds and pads, with an exponent if the rules have one. */
export function showNumber(value: Numeric, rules: DigitRules): ShownNumber {
  if (rules.minimumExponentDigits === 0) return showFixed(value, rules);
  const product = productOf(value, rules);
  if (typeof product === 'number') return showSpecial(product);
  const { number, double, counts } = product;
  const significant = counts.maximumIntegerDigits + counts.maximumFractionDigits;
  // Java quirk: with no digit allowed on either side of the point, an integer shows them all.
  const showsAll = significant === 0 && typeof value === 'bigint';
  return showWithExponent(showsAll ? number : number.round(significant, rules.roundingMode, double), counts);
}

function showWithExponent(rounded: DecimalDigits, counts: DigitCounts): ShownNumber {
  const width = mantissaWidth(rounded, counts);
  const exponent = rounded.digits ? rounded.point - width : 0;
  // The minima together are the least count of significant digits, wherever the point falls.
  const minimumFraction = counts.minimumIntegerDigits + counts.minimumFractionDigits - width;
  return { ...rounded.shift(-exponent).pad(width, minimumFraction), exponent };
}

/** How many digits stand before the point of a number with an exponent. */
function mantissaWidth({ digits, point }: DecimalDigits, counts: DigitCounts): number {
  // In engineering notation, such as ##0.##E0, the exponent is a multiple of the maximum integer digits.
  const step = counts.maximumIntegerDigits;
  const isEngineering = step > 1 && step > counts.minimumIntegerDigits;
  if (!isEngineering) return counts.minimumIntegerDigits;
  return digits ? point - Math.floor((point - 1) / step) * step : 1;
}
