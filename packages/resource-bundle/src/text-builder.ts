const BATCH = 4096;

/** Joins millions of small pieces in little more memory than the result; `+=` would keep a rope node for each. */
export class TextBuilder {
  #done = '';
  readonly #pieces: string[] = [];

  add(piece: string): void {
    if (this.#pieces.push(piece) < BATCH) return;
    this.#done += this.#pieces.join('');
    this.#pieces.length = 0;
  }

  toString(): string {
    return this.#done + this.#pieces.join('');
  }
}
