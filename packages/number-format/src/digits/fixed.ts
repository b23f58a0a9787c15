import type { ShownNumber } from './digits.js';
import { applyMultiplier } from './multiply.js';
import type { Numeric } from './numeric.js';
import { ROUNDING } from './rounding-rules.js';
import {
  type DigitCounts,
  type DigitRules,
  DOUBLE_FRACTION_DIGITS,
  DOUBLE_INTEGER_DIGITS,
  doubleOf,
  type PlainRules,
  showPlain,
} from './show.js';

/** Multiplies, rounds in any mode and pads, by rules that have no exponent. */
export function showFixed(value: Numeric, rules: DigitRules): ShownNumber {
  return showPlain(applyMultiplier(value, rules), countsFor(value, rules), ROUNDING[rules.roundingMode]);
}

export function countsFor(value: Numeric, rules: DigitRules): PlainRules {
  return doubleOf(value, rules) === undefined || rules.exactFraction ? rules : limitForDouble(rules);
}

/** Java holds a double to the digits that one can have, whatever is set. */
function limitForDouble(counts: DigitCounts): DigitCounts {
  return {
    minimumIntegerDigits: Math.min(counts.minimumIntegerDigits, DOUBLE_INTEGER_DIGITS),
    maximumIntegerDigits: Math.min(counts.maximumIntegerDigits, DOUBLE_INTEGER_DIGITS),
    minimumFractionDigits: Math.min(counts.minimumFractionDigits, DOUBLE_FRACTION_DIGITS),
    maximumFractionDigits: Math.min(counts.maximumFractionDigits, DOUBLE_FRACTION_DIGITS),
  };
}
