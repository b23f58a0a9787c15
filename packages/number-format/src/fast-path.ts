import { bindSymbols, type NumberSpec } from './bind.js';
import type { Numeric } from './digits/digits.js';
import { affixText } from './pattern/model.js';

/** The digits of each number below 1,000, padded to 0 to 3 places: the entry `width * 1000 + n`. */
let padded: string[] | undefined;

/**
 * Formats everyday doubles by arithmetic, with no digit strings and no sink, and leaves the rest to `general`: numbers
 * of over 15 digits, numbers within rounding error of a tie, and unusual layouts. A property test holds the two equal.
 */
export function withFastPath(spec: NumberSpec, general: (value: Numeric) => string): (value: Numeric) => string {
  const { layout } = spec;
  const { multiplier, minimumFractionDigits, maximumFractionDigits, groupingUsed } = layout;
  const { prefixes, suffixes, decimal, group } = bindSymbols(spec);
  if (
    spec.symbols.digits[0] !== '0' ||
    layout.roundingMode[0] !== 'H' ||
    layout.minimumIntegerDigits > 1 ||
    layout.maximumIntegerDigits < 16 ||
    layout.minimumExponentDigits ||
    layout.decimalSeparatorAlwaysShown ||
    (groupingUsed && (layout.groupingSize !== 3 || layout.outerGroupingSize !== 3))
  ) {
    return general;
  }
  const table = (padded ??= Array<string>(4000));
  const pad = (number: number, width: number): string =>
    width > 3 ? `${number}`.padStart(width, '0') : (table[width * 1000 + number] ??= `${number}`.padStart(width, '0'));
  const scale = +`1e${maximumFractionDigits}`;
  const smallest = layout.minimumIntegerDigits ? 0 : scale;
  const firstGrouped = 100 * 10 ** layout.minimumGroupingDigits;
  const [positivePrefix, negativePrefix, positiveSuffix, negativeSuffix] = [...prefixes, ...suffixes].map(affixText);

  return (value) => {
    if (typeof value !== 'number') return general(value);
    const product = value * multiplier;
    const scaled = Math.abs(product) * scale;
    const units = Math.floor(scaled + 0.5);
    // The margin passes 0.5 at 16 digits. NaN fails the test too.
    if (!(Math.abs(scaled - units) < 0.5 - scaled * 1e-15 && units >= smallest)) return general(value);

    let integer = Math.floor(units / scale);
    let fraction = units - integer * scale;
    let width = fraction ? maximumFractionDigits : minimumFractionDigits;
    for (; width > minimumFractionDigits && fraction % 10 === 0; width--) fraction /= 10;
    let text = width ? decimal + pad(fraction, width) : '';
    if (groupingUsed && integer >= firstGrouped) {
      while (integer > 999) {
        const thousands = Math.floor(integer / 1000);
        text = group + pad(integer - thousands * 1000, 3) + text;
        integer = thousands;
      }
    }
    text = (integer > 999 ? integer : pad(integer, 0)) + text;
    return (product || 1 / product) < 0
      ? negativePrefix + text + negativeSuffix
      : positivePrefix + text + positiveSuffix;
  };
}
