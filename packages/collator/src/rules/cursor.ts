import { decompose, type Decomposition, type Strength } from '../order.js';
import { END, maskOf } from './element.js';
import type { CollationTable, Elements } from './table.js';

const NONE: Elements = [];
/** In a `Shortcuts` table: the code unit has not been met yet, or it takes the long way. */
const NO_SHORTCUT = 0;

const LEADING_VOWEL = /[\u0e40-\u0e44\u0ec0-\u0ec4]/;
const VOWEL_AND_CONSONANT = /^([\u0e40-\u0e44][\u0e01-\u0e2e]|[\u0ec0-\u0ec4][\u0e81-\u0eae])/;

/**
 * The characters whose elements do not depend on what stands around them, which are most, filled in as they are met.
 * They begin no contraction, and decomposition neither changes nor moves them.
 */
interface Shortcuts {
  /** By code unit, for those with one element. */
  readonly single: Int32Array;
  /** By code unit, for the others: an index into `lists`. */
  readonly several: Uint16Array;
  readonly lists: Elements[];
}

const shortcutsByTable = /* @__PURE__ */ new WeakMap<CollationTable, Shortcuts[]>();

function shortcutsOf(table: CollationTable, decomposition: Decomposition): Shortcuts {
  const all = shortcutsByTable.get(table) ?? [];
  shortcutsByTable.set(table, all);
  return (all[decomposition] ??= {
    single: new Int32Array(0x1_0000),
    several: new Uint16Array(0x1_0000),
    lists: [NONE],
  });
}

/** Gives the elements of a text one at a time, so that a comparison reads no further than the first difference. */
export class Cursor {
  /** The index of the first code unit whose elements are not given or pending. */
  index = 0;

  readonly #table: CollationTable;
  readonly #decomposition: Decomposition;
  readonly #mask: number;
  readonly #single: Int32Array;
  readonly #several: Uint16Array;
  readonly #lists: Elements[];
  #text = '';
  /** The text is decomposed only when, and from where, a character calls for it. */
  #isDecomposed = false;
  #pending = NONE;
  #pendingIndex = 0;

  constructor(table: CollationTable, strength: Strength, decomposition: Decomposition) {
    const { single, several, lists } = shortcutsOf(table, decomposition);
    this.#table = table;
    this.#decomposition = decomposition;
    this.#mask = maskOf(strength);
    this.#single = single;
    this.#several = several;
    this.#lists = lists;
  }

  /** `index` must not be inside a contraction. */
  start(text: string, index = 0): void {
    this.#text = text;
    this.index = index;
    this.#isDecomposed = !this.#decomposition;
    this.#pending = NONE;
    this.#pendingIndex = 0;
  }

  /** The length of a prefix that two texts share, and that has the same elements in both. */
  sharedPrefixLength(one: string, other: string): number {
    const limit = Math.min(one.length, other.length);
    let length = 0;
    while (length < limit) {
      const unit = one.charCodeAt(length);
      if (unit !== other.charCodeAt(length)) break;
      if (this.#single[unit] === NO_SHORTCUT && this.#several[unit] === NO_SHORTCUT) break;
      length++;
    }
    return length;
  }

  get isAtEnd(): boolean {
    return this.index >= this.#text.length && this.#pendingIndex >= this.#pending.length;
  }

  /** The next element, with 0 for the weights that the strength ignores, or `END`. */
  next(): number {
    if (this.#pendingIndex < this.#pending.length) {
      this.#pendingIndex++;
      return this.#pending[this.#pendingIndex - 1]! & this.#mask;
    }
    if (this.index >= this.#text.length) return END;
    const element = this.#single[this.#text.charCodeAt(this.index)]!;
    if (element === NO_SHORTCUT) return this.#nextOfSeveral() & this.#mask;
    this.index++;
    return element & this.#mask;
  }

  #nextOfSeveral(): number {
    const known = this.#several[this.#text.charCodeAt(this.index)]!;
    if (known === NO_SHORTCUT) {
      this.#pending = this.#take();
    } else {
      this.#pending = this.#lists[known]!;
      this.index++;
    }
    this.#pendingIndex = 1;
    return this.#pending[0]!;
  }

  /** Moves past a character, a contraction or a swapped pair, and gives its elements. */
  #take(): Elements {
    const table = this.#table;
    if (!this.#isDecomposed && !this.#standsAlone(this.#char())) {
      this.#text = decompose(this.#text.slice(this.index), this.#decomposition);
      this.index = 0;
      this.#isDecomposed = true;
    }
    const char = this.#char();
    const elements = this.#takeContractionOr(char);
    if (this.#maySwap(char) && VOWEL_AND_CONSONANT.test(char + this.#char())) {
      // Java quirk: here a consonant that the rules lack has the element that ends a text.
      const isKnown = table.has(this.#char());
      const consonant = this.#takeContractionOr(this.#char());
      return [...(isKnown ? consonant : [END]), ...elements];
    }
    if (this.#standsAlone(char)) this.#remember(char.charCodeAt(0), elements);
    return elements;
  }

  #takeContractionOr(char: string): Elements {
    const contraction = this.#table.contractionsOf(char)?.find(({ text }) => this.#text.startsWith(text, this.index));
    this.index += (contraction?.text ?? char).length;
    return contraction?.elements ?? this.#table.elementsOf(char);
  }

  #remember(unit: number, elements: Elements): void {
    const isSurrogate = unit >= 0xd800 && unit <= 0xdfff;
    if (isSurrogate || elements.includes(END) || this.#several[unit] !== NO_SHORTCUT) return;
    const [first] = elements;
    if (elements.length === 1 && first !== NO_SHORTCUT) {
      this.#single[unit] = first!;
    } else {
      this.#several[unit] = this.#lists.length;
      this.#lists.push(elements);
    }
  }

  #standsAlone(char: string): boolean {
    if (this.#table.contractionsOf(char) || this.#maySwap(char)) return false;
    return !this.#decomposition || (!/\p{M}/u.test(char) && decompose(char, this.#decomposition) === char);
  }

  #maySwap(char: string): boolean {
    return this.#table.swapsVowels && LEADING_VOWEL.test(char) && this.#table.has(char);
  }

  #char(): string {
    const codePoint = this.#text.codePointAt(this.index);
    return codePoint === undefined ? '' : String.fromCodePoint(codePoint);
  }
}
