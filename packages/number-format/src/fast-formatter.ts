import type { Writer } from '@x/format';
import { formatFunction, writeString } from '@x/format/internal';
import { bindSymbols, type NumberSpec, partsText } from './bind.js';
import type { Numeric } from './digits/digits.js';
import { showNumber, type ShownNumber } from './digits/show.js';
import type { NumberFormatter } from './formatter.js';
import { shortestDigits } from './icu/shortest-digits.js';
import { bindWriter } from './write.js';

export interface FastFormatter extends NumberFormatter {
  /** The digits as the formatter shows them, for a plural selector. */
  readonly show: (value: Numeric) => ShownNumber;
}

/**
 * `createNumberFormatter`'s work for those who can spare the bytes: several times faster on everyday doubles. With
 * `asIcu` a double counts by its shortest digits.
 */
export function bindFastFormatter(spec: NumberSpec, asIcu = false): FastFormatter {
  const show = (value: Numeric): ShownNumber => showNumber(asIcu ? shortestDigits(value) : value, spec.layout);
  const writeShown = bindWriter(spec);
  const write: Writer<Numeric> = (value, sink) => writeShown(show(value), sink);
  const text = withFastPath(spec, (value) => writeString(write, value));
  return Object.assign(formatFunction(write, text), { show });
}

/** The digits of each number below 1,000, padded to 0 to 3 places, at `width * 1000 + number`. */
let padded: string[] | undefined;

function pad(number: number, width: number): string {
  if (width > 3 || number > 999) return `${number}`.padStart(width, '0');
  return ((padded ??= Array<string>(4000))[width * 1000 + number] ??= `${number}`.padStart(width, '0'));
}

/**
 * Formats everyday doubles by arithmetic, with no digit strings and no sink, and leaves the rest to `general`: numbers
 * of over 15 digits, numbers within rounding error of a tie, and unusual layouts. A property test holds the two equal.
 */
function withFastPath(spec: NumberSpec, general: (value: Numeric) => string): (value: Numeric) => string {
  const { layout } = spec;
  const { multiplier, minimumFractionDigits, maximumFractionDigits, groupingSize } = layout;
  if (
    spec.symbols.digits[0] !== '0' ||
    layout.roundingMode[0] !== 'H' ||
    layout.minimumIntegerDigits > 1 ||
    layout.maximumIntegerDigits < 16 ||
    maximumFractionDigits > 16 ||
    layout.minimumExponentDigits ||
    layout.decimalAlwaysShown ||
    (groupingSize && (groupingSize !== 3 || (layout.outerGroupingSize || 3) !== 3))
  ) {
    return general;
  }
  const [affixes, decimal, group] = bindSymbols(spec);
  const [positivePrefix, positiveSuffix, negativePrefix, negativeSuffix] = affixes.map(partsText);
  const scale = +`1e${maximumFractionDigits}`;
  const smallest = layout.minimumIntegerDigits ? 0 : scale;

  return (value) => {
    if (typeof value !== 'number') return general(value);
    const product = value * multiplier;
    const scaled = Math.abs(product) * scale;
    const units = Math.floor(scaled + 0.5);
    // The margin reaches one half at 15 digits. NaN fails the test too.
    if (!(Math.abs(scaled - units) < 0.5 - scaled * 1e-15 && units >= smallest)) return general(value);

    let integer = Math.floor(units / scale);
    let fraction = units - integer * scale;
    let width = fraction ? maximumFractionDigits : minimumFractionDigits;
    for (; width > minimumFractionDigits && fraction % 10 === 0; width--) fraction /= 10;
    let text = width ? decimal + pad(fraction, width) : '';
    while (groupingSize && integer > 999) {
      const thousands = Math.floor(integer / 1000);
      text = group + pad(integer - thousands * 1000, 3) + text;
      integer = thousands;
    }
    text = pad(integer, 0) + text;
    return (product || 1 / product) < 0
      ? negativePrefix + text + negativeSuffix
      : positivePrefix + text + positiveSuffix;
  };
}
