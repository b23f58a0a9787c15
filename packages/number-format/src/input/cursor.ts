import { matchLoosely } from '@x/base';
import { isAsciiDigit } from '../read/scan.js';
import { heedsCase, type Unit } from './units.js';

const BLANKS = /[\s\p{Cf}]*/uy;

/** A unit as it stood in the text. */
export interface FoundUnit {
  readonly unit: Unit;
  readonly spelling: string;
  readonly end: number;
}

/** A place in a typed text, which moves over words and over what may stand between them: blanks, and each unit once. */
export class Cursor {
  index = 0;
  /** The unit that was passed last. */
  lastUnit: FoundUnit | undefined;
  /** The text ends inside a word or a unit that could stand there, so more typing may complete it. */
  endsInWord = false;
  readonly #text: string;
  readonly #lowered: string;
  #unitsLeft: readonly Unit[];

  /** `lowered` is the text in `lowerCase`. */
  constructor(text: string, lowered: string, units: readonly Unit[]) {
    this.#text = text;
    this.#lowered = lowered;
    this.#unitsLeft = units;
  }

  get isAtEnd(): boolean {
    return this.index >= this.#text.length;
  }

  /** Moves over the words and what surrounds them. Gives the first word that is missing. */
  takeWords(words: readonly string[]): string | undefined {
    for (const word of words) {
      if (!this.#takeWord(word)) return word;
    }
    do this.#skipBlanks();
    while (this.#takeUnit());
    return undefined;
  }

  #takeWord(word: string): boolean {
    for (;;) {
      this.#skipBlanks();
      const end = matchLoosely(this.#text, this.index, word);
      // A word may begin like a unit, or a unit like a word. The longer is meant.
      if (this.#takeUnit(end)) continue;
      if (end >= 0) this.index = end;
      else this.#noteIfCutOff(word, this.#text);
      return end >= 0;
    }
  }

  #skipBlanks(): void {
    const unit = this.#text.charCodeAt(this.index);
    const isVisibleAscii = unit > 0x20 && unit < 0x7f;
    if (this.isAtEnd || isVisibleAscii) return;
    BLANKS.lastIndex = this.index;
    BLANKS.test(this.#text);
    this.index = BLANKS.lastIndex;
  }

  /** Takes the longest unit that stands here, if it ends past `beyond`. */
  #takeUnit(beyond = -1): boolean {
    // No unit begins with a digit.
    if (this.isAtEnd || isAsciiDigit(this.#text.charCodeAt(this.index))) return false;
    let best: FoundUnit | undefined;
    for (const unit of this.#unitsLeft) {
      for (const spelling of unit.spellings) {
        const text = heedsCase(spelling) ? this.#text : this.#lowered;
        const end = matchLoosely(text, this.index, spelling);
        if (end < 0) this.#noteIfCutOff(spelling, text);
        else if (end > (best?.end ?? beyond)) best = { unit, spelling, end };
      }
    }
    if (!best) return false;
    this.index = best.end;
    this.lastUnit = best;
    this.#unitsLeft = this.#unitsLeft.filter((unit) => unit !== best.unit);
    return true;
  }

  /** `text` is the one in which `expected` is looked for. */
  #noteIfCutOff(expected: string, text: string): void {
    const isShort = !this.isAtEnd && text.length - this.index < expected.length;
    if (isShort && expected.startsWith(text.slice(this.index))) this.endsInWord = true;
  }
}
