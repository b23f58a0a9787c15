import { matchLoosely } from '@x/base';
import type { Unit } from './grammar.js';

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
  #unitsLeft: readonly Unit[];

  constructor(text: string, units: readonly Unit[]) {
    this.#text = text;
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
      else this.#noteIfCutOff(word);
      return end >= 0;
    }
  }

  #skipBlanks(): void {
    BLANKS.lastIndex = this.index;
    BLANKS.test(this.#text);
    this.index = BLANKS.lastIndex;
  }

  /** Takes the longest unit that stands here, if it ends past `beyond`. */
  #takeUnit(beyond = -1): boolean {
    let best: FoundUnit | undefined;
    for (const unit of this.#unitsLeft) {
      for (const spelling of unit.spellings) {
        const end = this.index + spelling.length;
        const written = this.#text.slice(this.index, end);
        if (end > this.#text.length) this.#noteIfCutOff(spelling, inAnyCase);
        else if (end > (best?.end ?? beyond) && isSpelling(written, spelling)) best = { unit, spelling, end };
      }
    }
    if (!best) return false;
    this.index = best.end;
    this.lastUnit = best;
    this.#unitsLeft = this.#unitsLeft.filter((unit) => unit !== best.unit);
    return true;
  }

  #noteIfCutOff(expected: string, fold = (text: string): string => text): void {
    const left = this.#text.length - this.index;
    if (left === 0 || left >= expected.length) return;
    if (fold(expected).startsWith(fold(this.#text.slice(this.index)))) this.endsInWord = true;
  }
}

/** `usd` and `Kr` are read. A single letter keeps its case, as `5k` is not five of a currency whose sign is `K`. */
function isSpelling(written: string, spelling: string): boolean {
  return written === spelling || (spelling.length > 1 && inAnyCase(written) === inAnyCase(spelling));
}

function inAnyCase(text: string): string {
  return text.toLowerCase();
}
