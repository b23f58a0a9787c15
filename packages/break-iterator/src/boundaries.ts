/** Gives the boundaries of a text in rising order. The start is left out; the end may be. */
export type BoundaryFinder = (text: string) => Iterable<number>;

/** The boundaries of one text, found only as far as they are asked for, and each once. */
export class Boundaries {
  readonly text: string;
  readonly #found = [0];
  readonly #rest: Iterator<number>;

  constructor(text: string, find: BoundaryFinder) {
    this.text = text;
    this.#rest = find(text)[Symbol.iterator]();
  }

  /** The boundary with this number, counted from 0 at the start, or `undefined` past either end. */
  at(ordinal: number): number | undefined {
    while (this.#found.length <= ordinal && !this.#isComplete()) this.#findNext();
    return this.#found[ordinal];
  }

  /** The number of the last boundary at or before `offset`. */
  ordinalAt(offset: number): number {
    const found = this.#found;
    while (found.at(-1)! < offset && !this.#isComplete()) this.#findNext();
    let [low, high] = [0, found.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (found[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  #isComplete(): boolean {
    return this.#found.at(-1) === this.text.length;
  }

  #findNext(): void {
    const next = this.#rest.next();
    this.#found.push(next.done ? this.text.length : next.value);
  }
}
