import {
  checkInteger,
  checkString,
  type EnumMethods,
  enumOf,
  hashString,
  outOfRange,
  refuseOtherCopy,
  wrongType,
} from '@x/base';
import { isStrong } from './direction.js';
import { RANGES, type ShaperRange } from './ranges.js';

const NAMES = /* @__PURE__ */ Object.keys(RANGES) as ShaperRange[];

/** The first of `NAMES` have a bit mask each, in order. */
const MASK_BITS = 19;

/**
 * Turns the ASCII digits of a text into a script's digits, always or by the letters before them.
 *
 * ```ts
 * NumericShaper.getContextualShaper([NumericShaper.Range.THAI]).shape('room 12, ห้อง 12'); // 'room 12, ห้อง ๑๒'
 * ```
 */
export class NumericShaper {
  static readonly Range: { readonly [Name in ShaperRange]: Name } & EnumMethods<ShaperRange> = enumOf(
    Object.fromEntries(NAMES.map((name) => [name, name])) as { [Name in ShaperRange]: Name },
  );

  static readonly EUROPEAN = 0x1;
  static readonly ARABIC = 0x2;
  static readonly EASTERN_ARABIC = 0x4;
  static readonly DEVANAGARI = 0x8;
  static readonly BENGALI = 0x10;
  static readonly GURMUKHI = 0x20;
  static readonly GUJARATI = 0x40;
  static readonly ORIYA = 0x80;
  static readonly TAMIL = 0x100;
  static readonly TELUGU = 0x200;
  static readonly KANNADA = 0x400;
  static readonly MALAYALAM = 0x800;
  static readonly THAI = 0x1000;
  static readonly LAO = 0x2000;
  static readonly TIBETAN = 0x4000;
  static readonly MYANMAR = 0x8000;
  static readonly ETHIOPIC = 0x10000;
  static readonly KHMER = 0x20000;
  static readonly MONGOLIAN = 0x40000;
  static readonly ALL_RANGES = 0x7ffff;

  /** In the order of `NAMES`; `undefined` when the shaper heeds no context. */
  readonly #ranges: readonly ShaperRange[] | undefined;
  readonly #context: ShaperRange;

  private constructor(ranges: readonly ShaperRange[] | undefined, context: ShaperRange) {
    this.#ranges = ranges;
    this.#context = context;
  }

  /** Shapes every ASCII digit. Takes a `Range` or one bit mask constant. */
  static getShaper(range: ShaperRange | number): NumericShaper {
    return new NumericShaper(undefined, toRange('range', range));
  }

  /** Shapes the digits that follow letters of one of `ranges`. `defaultContext` holds before the first letter. */
  static getContextualShaper(
    ranges: Iterable<ShaperRange> | number,
    defaultContext: ShaperRange | number = 'EUROPEAN',
  ): NumericShaper {
    const chosen = new Set(toRanges(ranges));
    // Of two sets of digits for one script, Java prefers these. With bit masks it still lists both.
    if (typeof ranges !== 'number' && chosen.has('EASTERN_ARABIC')) chosen.delete('ARABIC');
    if (chosen.has('TAI_THAM_THAM')) chosen.delete('TAI_THAM_HORA');
    return new NumericShaper(
      NAMES.filter((name) => chosen.has(name)),
      toRange('defaultContext', defaultContext),
    );
  }

  /** The text with the digits in `count` units from `start` shaped. Ethiopic has no zero, so there `0` stays. */
  shape(text: string, start = 0, count?: number, context: ShaperRange | number = this.#context): string {
    checkString('text', text);
    checkInteger('start', start, 0, text.length);
    if (count === undefined) count = text.length - start;
    checkInteger('count', count, 0, text.length - start);
    const ranges = this.#ranges;
    const first = toRange('context', context);
    let current = this.#context;
    if (ranges) current = ranges.includes(first) ? first : 'EUROPEAN';
    const shaped = text.slice(start, start + count).replace(/[^]/g, (char) => {
      if (char >= '0' && char <= '9') return shapeDigit(char, current);
      if (ranges && isStrong(char)) current = contextAfter(char, ranges);
      return char;
    });
    return text.slice(0, start) + shaped + text.slice(start + count);
  }

  get [Symbol.toStringTag](): string {
    return 'NumericShaper';
  }

  isContextual(): boolean {
    return this.#ranges !== undefined;
  }

  /** The bit masks of the ranges that have one. */
  getRanges(): number {
    const ranges = this.getRangeSet();
    return NAMES.slice(0, MASK_BITS).reduce((mask, name, bit) => (ranges.has(name) ? mask | (1 << bit) : mask), 0);
  }

  getRangeSet(): Set<ShaperRange> {
    return new Set(this.#ranges ?? [this.#context]);
  }

  equals(other: unknown): boolean {
    refuseOtherCopy('other', other, NumericShaper);
    return other instanceof NumericShaper && other.toString() === this.toString();
  }

  hashCode(): number {
    return hashString(this.toString());
  }

  toString(): string {
    const ranges = [...this.getRangeSet()].join(', ');
    return `NumericShaper[contextual:${this.isContextual()}, context:${this.#context}, range set: [${ranges}]]`;
  }
}

function shapeDigit(digit: string, range: ShaperRange): string {
  const [zero] = RANGES[range];
  return range === 'ETHIOPIC' && digit === '0' ? digit : String.fromCharCode(zero + Number(digit));
}

/** The range whose digits follow a letter. */
function contextAfter(letter: string, ranges: readonly ShaperRange[]): ShaperRange {
  const unit = letter.charCodeAt(0);
  const found = ranges.find((range) => {
    const [, first, last] = RANGES[range];
    return unit >= first && unit <= last;
  });
  return found === 'ARABIC' && ranges.includes('EASTERN_ARABIC') ? 'EASTERN_ARABIC' : (found ?? 'EUROPEAN');
}

function toRange(name: string, range: ShaperRange | number): ShaperRange {
  const found = NAMES.find((each, bit) => each === range || (bit < MASK_BITS && 1 << bit === range));
  if (!found) throw outOfRange(name, 'one NumericShaper.Range or one bit mask constant', range);
  return found;
}

function toRanges(ranges: Iterable<ShaperRange> | number): ShaperRange[] {
  if (typeof ranges === 'number') {
    checkInteger('ranges', ranges);
    return NAMES.filter((_, bit) => bit < MASK_BITS && ranges & (1 << bit));
  }
  if (typeof ranges !== 'object' || !ranges?.[Symbol.iterator])
    throw wrongType('ranges', 'a bit mask or a set', ranges);
  return Array.from(ranges, (range) => toRange('each of ranges', range));
}
