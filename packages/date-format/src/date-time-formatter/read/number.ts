import { floorMod } from '../../arithmetic/days.js';
import { type Element, type FractionElement, type Layout, LONG_DIGITS, type NumberElement } from '../model/elements.js';
import { NANO_OF_SECOND } from '../model/fields.js';
import type { SignStyle } from '../model/styles.js';
import type { Context } from '../model/words.js';
import { baseOf } from '../write/number.js';
import { keep, type Reader } from './state.js';

/** How a number shares a run of digits with the numbers next to it, as in `yyyyMMdd`. */
export interface Adjacency {
  /** The digits that it leaves for the numbers of fixed width after it: 4 for that year. */
  readonly reserve: number;
  /** Whether it keeps to its widths under `parseLenient` too. */
  readonly isRigid: boolean;
}

export const ALONE: Adjacency = { reserve: 0, isRigid: false };
const RIGID: Adjacency = { reserve: 0, isRigid: true };

/** What a number may have under `parseLenient`, whatever its widths. */
const LENIENT_DIGITS = 9;

/** For each element of a layout. A run is one number of any width, and the numbers of fixed width right after it. */
export function adjacenciesOf(layout: Layout): Adjacency[] {
  const adjacencies = layout.map(() => ALONE);
  let head: number | undefined;
  for (const [index, element] of layout.entries()) {
    if (!takesPartInRuns(element)) {
      head = undefined;
    } else if (head !== undefined && hasFixedWidth(element)) {
      const reserve = adjacencies[head]!.reserve + element.max;
      adjacencies[head] = { reserve, isRigid: hasFixedWidth(layout[head] as NumberElement) };
      adjacencies[index] = RIGID;
    } else {
      // Java quirk: a number leaves no digits when one of no fixed width ends its run, as in `yyyyMMd`.
      if (head !== undefined) adjacencies[head] = RIGID;
      head = index;
    }
  }
  return adjacencies;
}

function takesPartInRuns(element: Element): element is NumberElement | FractionElement {
  return element.kind === 'number' || (element.kind === 'fraction' && hasFixedWidth(element));
}

function hasFixedWidth(element: NumberElement | FractionElement): boolean {
  const isBare = element.kind === 'number' ? element.sign === 'NOT_NEGATIVE' : !element.hasPoint;
  return isBare && element.min === element.max;
}

export function bindNumberReader(element: NumberElement, context: Context, adjacency: Adjacency): Reader {
  const readAny = bindAnyNumber(element, context, adjacency);
  if (!hasFixedWidth(element) || element.base !== undefined) return readAny;
  // Most numbers of a date have a fixed width and are there in full, which leaves no sign or count to think about.
  const { field, min: width } = element;
  const zeroUnit = context.symbols.zero.charCodeAt(0);
  return (reading) => {
    const { text, index, isLenient } = reading;
    const value = isLenient ? -1 : valueOfDigits(text, index, width, zeroUnit);
    return value < 0 ? readAny(reading) : keep(reading, field, value, index + width);
  };
}

function bindAnyNumber(element: NumberElement, context: Context, { reserve, isRigid }: Adjacency): Reader {
  const { field, sign } = element;
  const zeroUnit = context.symbols.zero.charCodeAt(0);
  const plusUnit = context.symbols.plus.charCodeAt(0);
  const minusUnit = context.symbols.minus.charCodeAt(0);
  const base = baseOf(element, context);
  const mayRelax = !isRigid || base !== undefined;

  return (reading) => {
    const { text, index, isLenient } = reading;
    const first = text.charCodeAt(index);
    const hasPlus = first === plusUnit;
    const hasMinus = first === minusUnit && !hasPlus;
    const isSigned = hasPlus || hasMinus;
    if (isSigned ? !takesSign(element, hasPlus, isLenient) : sign === 'ALWAYS' && !isLenient) return false;

    const isRelaxed = isLenient && mayRelax;
    const min = isRelaxed ? 1 : element.min;
    const max = isRelaxed ? LENIENT_DIGITS : element.max;
    const start = isSigned ? index + 1 : index;
    // A number of fixed width need not look ahead, which would be quadratic in a long run of them.
    const available = countDigits(text, start, min < max ? max + reserve : max, zeroUnit);
    reading.index = start;
    if (available < min) return false;
    let count = Math.max(min, available - reserve);
    // Java quirk: a number leaves its last digit if a long cannot hold it.
    if (count === LONG_DIGITS && valueOfDigits(text, start, count, zeroUnit) > 2 ** 63) count--;
    const size = valueOfDigits(text, start, count, zeroUnit);

    if (!isLenient && !isSignRight(sign, hasPlus, hasMinus, size, count > min)) {
      reading.index = index;
      return false;
    }
    const value = hasMinus && size > 0 ? -size : size;
    const isReduced = base !== undefined && count === element.min && value >= 0;
    return keep(reading, field, isReduced ? expand(value, base, count) : value, start + count);
  };
}

function takesSign({ sign, min, max }: NumberElement, isPlus: boolean, isLenient: boolean): boolean {
  if (sign === 'ALWAYS' || sign === 'EXCEEDS_PAD') return true;
  if (sign === 'NORMAL') return !isPlus || isLenient;
  return isLenient && min < max;
}

/** There is no -0, and in `EXCEEDS_PAD` a plus stands exactly where there are more than the fewest digits. */
function isSignRight(sign: SignStyle, hasPlus: boolean, hasMinus: boolean, size: number, isWide: boolean): boolean {
  if (hasMinus) return size > 0;
  return sign !== 'EXCEEDS_PAD' || hasPlus === isWide;
}

/** The first value from `base` on that ends in the `count` digits of `ending`. */
function expand(ending: number, base: number, count: number): number {
  const cycle = 10 ** count;
  if (base > 0) return base + floorMod(ending - base, cycle);
  // Below zero the digits count downwards.
  const value = base - (base % cycle) - ending;
  return value < base ? value + cycle : value;
}

export function bindFractionReader(element: FractionElement, { symbols }: Context): Reader {
  const { field, hasPoint } = element;
  const zeroUnit = symbols.zero.charCodeAt(0);
  const valueCount = BigInt(field.max - field.min + 1);
  return (reading) => {
    const { text, isLenient } = reading;
    const min = isLenient ? 0 : element.min;
    const isAbsent = reading.index === text.length || (hasPoint && text[reading.index] !== symbols.point);
    if (isAbsent) return min === 0;
    if (hasPoint) reading.index++;
    const count = countDigits(text, reading.index, isLenient ? 9 : element.max, zeroUnit);
    if (count < min) return false;
    const billionths = valueOfDigits(text, reading.index, count, zeroUnit) * 10 ** (9 - count);
    const value =
      field === NANO_OF_SECOND ? billionths : field.min + Number((BigInt(billionths) * valueCount) / 1_000_000_000n);
    return keep(reading, field, value, reading.index + count);
  };
}

/** How many digits stand at `start`, counting no further than `most`. */
function countDigits(text: string, start: number, most: number, zeroUnit: number): number {
  const limit = Math.min(text.length, start + most);
  for (let at = start; at < limit; at++) {
    const digit = text.charCodeAt(at) - zeroUnit;
    if (digit < 0 || digit > 9) return at - start;
  }
  return limit - start;
}

/** -1 unless `count` digits stand at `start`. */
function valueOfDigits(text: string, start: number, count: number, zeroUnit: number): number {
  if (start + count > text.length) return -1;
  let value = 0;
  for (let at = start; at < start + count; at++) {
    const digit = text.charCodeAt(at) - zeroUnit;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}
