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

/** `text.replace(pattern, replacement)` for a global pattern. V8's own keeps tens of bytes a match until the end. */
export function replaceEach(text: string, pattern: RegExp, replacement: string): string {
  const result = new TextBuilder();
  let from = (pattern.lastIndex = 0);
  for (let match; (match = pattern.exec(text)); from = pattern.lastIndex) {
    result.add(text.slice(from, match.index) + replacement);
  }
  return from === 0 ? text : result.toString() + text.slice(from);
}
