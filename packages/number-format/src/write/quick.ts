import { digitShaper, memoize } from '@x/base';
import type { Numeric } from '../digits/numeric.js';
import type { NumberLayout } from '../pattern/model.js';
import { affixTexts, decimalSeparatorOf, groupSeparatorOf } from '../spec/affixes.js';
import type { NumberSpec } from '../spec/model.js';
import { shortestGrouped } from './writer.js';

type ToText = (value: Numeric) => string;

/** A double holds any number of this many digits. */
const SAFE_DIGITS = 15;

/** Bounds the relative error of a double's decimal digits and of two multiplications. */
const RELATIVE_ERROR = 1e-15;

/** Writes a whole number in at least `width` digits. */
type Spell = (number: number, width: number) => string;

/** By a locale's ten digits. Groups of up to three digits are kept, since engines are slow to print a number. */
const spellerOf = /* @__PURE__ */ memoize((digits: string): Spell => {
  const shape = digitShaper(digits);
  const spell: Spell = (number, width) => shape(`${number}`.padStart(width, '0'));
  const known = new Array<string | undefined>(4000);
  return (number, width) =>
    number < 1000 && width <= 3 ? (known[width * 1000 + number] ??= spell(number, width)) : spell(number, width);
});

/**
 * Formats everyday doubles by arithmetic, with no digit strings and no sink, and leaves the rest to `general`: numbers
 * of over 15 digits, numbers within rounding error of a tie, and unusual layouts. A property test holds the two equal.
 */
export function withQuickPath(spec: NumberSpec, general: ToText): ToText {
  const { layout } = spec;
  if (!isEveryday(layout)) return general;
  const { multiplier, minimumIntegerDigits, minimumFractionDigits, maximumFractionDigits, groupingSize } = layout;
  const { positive, negative } = affixTexts(spec);
  const decimal = decimalSeparatorOf(spec);
  const group = groupSeparatorOf(spec);
  const spell = spellerOf(spec.symbols.digits);
  const scale = powerOfTen(maximumFractionDigits);
  const smallestGrouped = powerOfTen(shortestGrouped(layout) - 1);
  const outerSize = layout.outerGroupingSize || groupingSize;
  const lastModulus = powerOfTen(groupingSize);
  const outerModulus = powerOfTen(outerSize);

  const integerText = (integer: number): string => {
    if (integer < smallestGrouped) return spell(integer, minimumIntegerDigits);
    let rest = Math.floor(integer / lastModulus);
    let text = group + spell(integer - rest * lastModulus, groupingSize);
    while (rest >= outerModulus) {
      const higher = Math.floor(rest / outerModulus);
      text = group + spell(rest - higher * outerModulus, outerSize) + text;
      rest = higher;
    }
    return spell(rest, 1) + text;
  };

  /** With its separator. `fraction` counts units of the last place. */
  const fractionText = (fraction: number): string => {
    let width = fraction === 0 ? minimumFractionDigits : maximumFractionDigits;
    while (width > minimumFractionDigits && fraction % 10 === 0) {
      fraction /= 10;
      width--;
    }
    return width === 0 ? '' : decimal + spell(fraction, width);
  };

  return (value) => {
    if (typeof value !== 'number') return general(value);
    const product = value * multiplier;
    const scaled = Math.abs(product) * scale;
    const units = Math.floor(scaled + 0.5);
    // NaN fails this test, and so does any number of over 15 digits, whose error reaches one half.
    const isClearOfTie = Math.abs(scaled - units) < 0.5 - scaled * RELATIVE_ERROR;
    const integer = Math.floor(units / scale);
    if (!isClearOfTie || (integer === 0 && minimumIntegerDigits === 0)) return general(value);

    const { prefix, suffix } = product < 0 || Object.is(product, -0) ? negative : positive;
    return prefix + integerText(integer) + fractionText(units - integer * scale) + suffix;
  };
}

/** The three modes that round to the nearest differ only at a tie, which the quick path leaves alone. */
function isEveryday(layout: NumberLayout): boolean {
  return (
    layout.roundingMode.startsWith('HALF_') &&
    layout.minimumExponentDigits === 0 &&
    layout.maximumIntegerDigits >= SAFE_DIGITS &&
    layout.maximumFractionDigits <= SAFE_DIGITS &&
    // Leading zeros, if there are any, need no separator.
    layout.minimumIntegerDigits <= (layout.groupingSize || SAFE_DIGITS) &&
    !layout.decimalAlwaysShown
  );
}

/** Exact, which `**` is not on every engine. No number on the quick path reaches a power past `SAFE_DIGITS`. */
function powerOfTen(exponent: number): number {
  if (exponent > SAFE_DIGITS) return Infinity;
  let power = 1;
  for (let count = 0; count < exponent; count++) power *= 10;
  return power;
}
