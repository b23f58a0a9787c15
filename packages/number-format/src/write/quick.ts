import { digitShaper, memoize } from '@x/base';
import type { Numeric } from '../digits/numeric.js';
import type { Sides } from '../pattern/model.js';
import type { Wrapping } from '../spec/affixes.js';
import { partsText } from '../spec/affixes.js';
import type { ShortSpec, WriterSpec } from '../spec/model.js';
import { shortestGrouped } from './writer.js';

type ToText = (value: Numeric) => string;

/** A double holds any number of this many digits. */
const SAFE_DIGITS = 15;

/** Bounds the relative error of a double's decimal digits and of two multiplications. */
const RELATIVE_ERROR = 1e-15;

/** Writes runs of a locale's digits, each after the same separator: `,007`. */
interface Speller {
  readonly separator: string;
  readonly shape: (ascii: string) => string;
  /** The runs of up to three digits, at `width * 1000 + number`. Engines are slow to print a number and to join texts. */
  readonly runs: (string | undefined)[];
}

const sharedSpeller = /* @__PURE__ */ memoize(
  (_key, separator: string, digits: string): Speller => ({
    separator,
    shape: digitShaper(digits),
    runs: new Array<undefined>(4000),
  }),
  64,
);

/** The separator, and a whole number in at least `width` digits. */
function spell(speller: Speller, number: number, width: number): string {
  const isShort = number < 1000 && width <= 3;
  const index = width * 1000 + number;
  const known = isShort ? speller.runs[index] : undefined;
  if (known !== undefined) return known;
  const run = speller.separator + speller.shape(`${number}`.padStart(width, '0'));
  if (isShort) speller.runs[index] = run;
  return run;
}

/**
 * Formats doubles by arithmetic, with no digit strings and no sink, in a layout that `isEveryday`. It leaves the rest to
 * `general`: numbers of over 15 digits, and those within rounding error of a tie. A property test holds the two equal.
 */
export function withQuickPath({ layout, symbols }: ShortSpec, general: ToText): ToText {
  const { multiplier = 1, minimumIntegerDigits, minimumFractionDigits, maximumFractionDigits, groupingSize } = layout;
  const positive = textsOf(layout.affixes.positive);
  const negative = textsOf(layout.affixes.negative);
  const { digits } = symbols;
  const spellerAfter = (separator: string): Speller => sharedSpeller(digits + separator, separator, digits);
  const leading = spellerAfter('');
  const group = spellerAfter(symbols.group);
  const decimal = spellerAfter(symbols.decimal);
  const scale = powerOfTen(maximumFractionDigits);
  const smallestGrouped = powerOfTen(shortestGrouped(layout) - 1);
  const outerSize = layout.outerGroupingSize || groupingSize;
  const lastModulus = powerOfTen(groupingSize);
  const outerModulus = powerOfTen(outerSize);
  const isBare = multiplier === 1 && minimumFractionDigits === 0 && positive.prefix + positive.suffix === '';

  const integerText = (integer: number): string => {
    if (integer < smallestGrouped) return spell(leading, integer, minimumIntegerDigits);
    let rest = Math.floor(integer / lastModulus);
    let text = spell(group, integer - rest * lastModulus, groupingSize);
    while (rest >= outerModulus) {
      const higher = Math.floor(rest / outerModulus);
      text = spell(group, rest - higher * outerModulus, outerSize) + text;
      rest = higher;
    }
    return spell(leading, rest, 1) + text;
  };

  /** With its separator. `fraction` counts units of the last place. */
  const fractionText = (fraction: number): string => {
    let width = fraction === 0 ? minimumFractionDigits : maximumFractionDigits;
    while (width > minimumFractionDigits && fraction % 10 === 0) {
      fraction /= 10;
      width--;
    }
    return width === 0 ? '' : spell(decimal, fraction, width);
  };

  return (value) => {
    if (typeof value !== 'number') return general(value);
    // A count needs no rounding, and engines divide it faster once they know that it has 32 bits.
    const count = value | 0;
    if (isBare && count === value && count > 0) return integerText(count);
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

function textsOf({ prefix, suffix }: Wrapping): Sides<string> {
  return { prefix: partsText(prefix), suffix: partsText(suffix) };
}

/** The three modes that round to the nearest differ only at a tie, which the quick path leaves alone. */
export function isEveryday(layout: Omit<WriterSpec['layout'], 'affixes'>): boolean {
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
