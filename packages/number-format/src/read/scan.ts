import { digitValue, isBidiMark, looseUnit, matchLoosely } from '@x/base';

/** The index after `expected` when it stands at `index`; otherwise -1. */
export function matchExactly(text: string, index: number, expected: string): number {
  const end = index + expected.length;
  if (end > text.length) return -1;
  // For a symbol of a unit or two, this loop is several times as fast as `startsWith`.
  for (let at = index; at < end; at++) {
    if (text.charCodeAt(at) !== expected.charCodeAt(at - index)) return -1;
  }
  return end;
}

/** What a number may be spelled with. An empty list refuses groups or exponents. */
export interface Alphabet {
  /** From `ownDigitsOf`. Unicode's digits of any script are read too. */
  readonly ownDigits: readonly number[];
  readonly decimals: readonly string[];
  readonly groups: readonly string[];
  readonly exponents: readonly string[];
  /** The signs of an exponent. Java knows no plus. */
  readonly minus: string;
  readonly plus?: string;
  /** Takes the kinds of space, minus and apostrophe as one, and skips bidi marks. */
  readonly loose: boolean;
}

/** A grouping separator: where it stands in the text, and how many digits come before it. */
export interface Separator {
  readonly offset: number;
  readonly digitsBefore: number;
}

/** An unsigned number as it stands in a text, with no judgement of where its separators are. */
export interface Scanned {
  /** In ASCII. Both are empty when there is no number. */
  readonly integer: string;
  readonly fraction: string;
  readonly exponent: number;
  /** Trailing ones too, which lie at or past `integerEnd`. */
  readonly separators: readonly Separator[];
  readonly start: number;
  /** After the last integer digit. */
  readonly integerEnd: number;
  /** The offset of the decimal separator, or -1. */
  readonly decimalAt: number;
  readonly end: number;
  /** How far the text looked like a number. It is past `end` in `1,` and `1E-`. */
  readonly reached: number;
}

/** Far past any double, and within what decimal.js takes. */
const MAX_EXPONENT = 1e14;

const ZERO = 0x30;
const NINE = 0x39;

/** Reads one number from a text. */
class Scanner {
  readonly #alphabet: Alphabet;
  readonly #text: string;
  #index: number;

  constructor(alphabet: Alphabet, text: string, start: number) {
    this.#alphabet = alphabet;
    this.#text = text;
    this.#index = start;
  }

  scan(): Scanned {
    const start = this.#index;
    const separators: Separator[] = [];
    let integer = this.#takeDigits();
    let integerEnd = this.#index;
    for (let group = this.#peekGroup(); group !== undefined; group = this.#peekGroup()) {
      separators.push({ offset: this.#index, digitsBefore: integer.length });
      this.#index += group.length;
      const digits = this.#takeDigits();
      integer += digits;
      if (digits) integerEnd = this.#index;
    }

    const afterInteger = this.#index;
    const hasDecimal = this.#take(this.#alphabet.decimals);
    const fraction = hasDecimal ? this.#takeDigits() : '';
    let end = hasDecimal ? this.#index : integerEnd;

    const exponent = this.#takeExponent();
    if (exponent !== undefined) end = this.#index;

    // Java ends the number at its last separator when no digit of the integer or the fraction follows that.
    const last = separators.at(-1);
    if (last && last.offset >= integerEnd && !fraction) end = last.offset;
    const decimalAt = hasDecimal ? afterInteger : -1;
    const reached = this.#index;
    return { integer, fraction, exponent: exponent ?? 0, separators, start, integerEnd, decimalAt, end, reached };
  }

  #peek(spellings: readonly string[]): string | undefined {
    for (const spelling of spellings) {
      if (matchExactly(this.#text, this.#index, spelling) >= 0) return spelling;
    }
    return undefined;
  }

  #take(spellings: readonly string[]): boolean {
    const spelling = this.#peek(spellings);
    this.#index += spelling?.length ?? 0;
    return spelling !== undefined;
  }

  /** A character that is set as both separators is the decimal one. */
  #peekGroup(): string | undefined {
    if (this.#index >= this.#text.length) return undefined;
    const { groups, decimals, loose } = this.#alphabet;
    const unit = this.#text.charCodeAt(this.#index);
    for (const group of groups) {
      const wanted = group.charCodeAt(0);
      const isHere = unit === wanted || (loose && looseUnit(unit) === looseUnit(wanted));
      if (isHere) return this.#peek(decimals) === undefined ? group : undefined;
    }
    return undefined;
  }

  /** In ASCII, whatever their script. */
  #takeDigits(): string {
    const text = this.#text;
    let digits = '';
    for (;;) {
      const start = this.#index;
      let end = start;
      while (end < text.length && isAsciiDigit(text.charCodeAt(end))) end++;
      digits += text.slice(start, end);
      this.#index = end;
      if (end >= text.length) return digits;

      const codePoint = text.codePointAt(end)!;
      const own = this.#alphabet.ownDigits.indexOf(codePoint);
      const value = own < 0 ? digitValue(codePoint) : own;
      if (value < 0) return digits;
      digits += value;
      this.#index += codePoint > 0xffff ? 2 : 1;
    }
  }

  /** `undefined` unless a whole exponent stands here. */
  #takeExponent(): number | undefined {
    const { exponents, minus, plus, loose } = this.#alphabet;
    if (!this.#take(exponents)) return undefined;
    const afterMinus = (loose ? matchLoosely : matchExactly)(this.#text, this.#index, minus);
    const isNegative = afterMinus >= 0;
    if (isNegative) this.#index = afterMinus;
    else if (plus) this.#take([plus]);
    const digits = this.#takeDigits();
    if (!digits) return undefined;
    const size = Math.min(Number(digits), MAX_EXPONENT);
    return isNegative ? -size : size;
  }
}

export function scanNumber(alphabet: Alphabet, text: string, start: number): Scanned {
  while (alphabet.loose && isBidiMark(text.charCodeAt(start))) start++;
  return new Scanner(alphabet, text, start).scan();
}

export function isAsciiDigit(unit: number): boolean {
  return unit >= ZERO && unit <= NINE;
}

/** The code points of a locale's digits, which need not be digits to Unicode: Chinese has 〇一二. Empty for ASCII. */
export function ownDigitsOf(digits: string): number[] {
  return digits === '0123456789' ? [] : Array.from(digits, (digit) => digit.codePointAt(0)!);
}
