import { DecimalDigits, type ShownNumber } from './digits.js';
import { countsFor, showFixed } from './fixed.js';
import { applyMultiplier, shifted } from './multiply.js';
import type { Numeric } from './numeric.js';
import { ROUNDING } from './rounding-rules.js';
import { type DigitCounts, type DigitRules, doubleOf, showSpecial } from './show.js';

/** Multiplies, rounds and pads, with an exponent if the rules have one. */
export function showNumber(value: Numeric, rules: DigitRules): ShownNumber {
  if (rules.minimumExponentDigits === 0) return showFixed(value, rules);
  const product = applyMultiplier(value, rules);
  const number = DecimalDigits.of(product);
  if (typeof number === 'number') return showSpecial(number);
  const counts = countsFor(value, rules);
  const significant = counts.maximumIntegerDigits + counts.maximumFractionDigits;
  // Java quirk: with no digit allowed on either side of the point, an integer shows them all.
  const showsAll = significant === 0 && typeof value === 'bigint';
  const rounded = showsAll ? number : number.round(significant, ROUNDING[rules.roundingMode], doubleOf(product, rules));
  return showWithExponent(rounded, counts);
}

function showWithExponent(rounded: DecimalDigits, counts: DigitCounts): ShownNumber {
  const width = mantissaWidth(rounded, counts);
  const exponent = rounded.digits ? rounded.point - width : 0;
  // The minima together are the least count of significant digits, wherever the point falls.
  const minimumFraction = counts.minimumIntegerDigits + counts.minimumFractionDigits - width;
  return { ...shifted(rounded, -exponent).pad(width, minimumFraction), exponent };
}

/** How many digits stand before the point of a number with an exponent. */
function mantissaWidth({ digits, point }: DecimalDigits, counts: DigitCounts): number {
  // In engineering notation, such as ##0.##E0, the exponent is a multiple of the maximum integer digits.
  const step = counts.maximumIntegerDigits;
  const isEngineering = step > 1 && step > counts.minimumIntegerDigits;
  if (!isEngineering) return counts.minimumIntegerDigits;
  return digits ? point - Math.floor((point - 1) / step) * step : 1;
}
