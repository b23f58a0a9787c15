import { checkSize } from './input.js';

const BATCH = 4096;

/**
 * Joins millions of small pieces in little more memory than the result; `+=` would keep a rope node for each. It
 * refuses a text that is too large to be read back.
 */
export class TextBuilder {
  #done = '';
  #length = 0;
  readonly #pieces: string[] = [];

  add(piece: string): this {
    this.#length += piece.length;
    checkSize(this.#length, 'the output');
    this.#pieces.push(piece);
    if (this.#pieces.length === BATCH) this.#done += this.#pieces.splice(0).join('');
    return this;
  }

  /** Adds `text.replace(pattern, replace)` for a global pattern. V8's own keeps tens of bytes a match until the end. */
  addReplaced(text: string, pattern: RegExp, replace: (match: string) => string): this {
    let from = 0;
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      this.add(text.slice(from, match.index) + replace(match[0]));
      from = pattern.lastIndex;
    }
    return this.add(text.slice(from));
  }

  toString(): string {
    return this.#done + this.#pieces.join('');
  }
}

export function replaceEach(text: string, pattern: RegExp, replacement: string): string {
  return text.search(pattern) < 0 ? text : new TextBuilder().addReplaced(text, pattern, () => replacement).toString();
}
