import { placeOf } from '@x/base';
import { type Mentions, wordsOf } from './mentions.js';

const USE_OF_MESSAGE_SOURCE = /\bcreateMessageSource(?:\s*[(,}]|\s+as\b)/;

/** Which keys some source files use. */
export class Usage {
  readonly #byFile: ReadonlyMap<string, Mentions>;
  readonly #words: ReadonlySet<string>;
  readonly #starts: ReadonlySet<string>;
  readonly #middles: readonly string[];
  readonly #ends: ReadonlySet<string>;
  /** Each locale asks about the same keys. */
  readonly #answers = new Map<string, boolean>();

  constructor(byFile: ReadonlyMap<string, Mentions>) {
    const all = [...byFile.values()];
    this.#byFile = byFile;
    this.#words = new Set(all.flatMap(({ words }) => [...words]));
    this.#starts = new Set(all.flatMap(({ starts }) => [...starts]));
    this.#middles = [...new Set(all.flatMap(({ middles }) => [...middles]))];
    this.#ends = new Set(all.flatMap(({ ends }) => [...ends]));
  }

  get files(): string[] {
    return [...this.#byFile.keys()];
  }

  has(key: string): boolean {
    if (!this.#answers.has(key)) this.#answers.set(key, this.#isWhole(key) || this.#isPutTogether(key));
    return this.#answers.get(key)!;
  }

  /** The first place that uses `createMessageSource`, as `file:line`. */
  findMessageSource(): string | undefined {
    for (const [file, { words, texts }] of this.#byFile) {
      const mayHave = words.has('createMessageSource') || texts[0]!.includes('.createMessageSource');
      const offset = mayHave ? texts[0]!.search(USE_OF_MESSAGE_SOURCE) : -1;
      if (offset >= 0) return `${file}:${placeOf(texts[0]!, offset).line}`;
    }
    return undefined;
  }

  /** A key that is more than one word, such as an English sentence, is looked for where all its words are. */
  #isWhole(key: string): boolean {
    const words = wordsOf(key);
    if (!words.every((word) => this.#words.has(word))) return false;
    if (words[0] === key) return true;
    return [...this.#byFile.values()].some((file) => {
      return words.every((word) => file.words.has(word)) && file.texts.some((text) => text.includes(key));
    });
  }

  #isPutTogether(key: string): boolean {
    // No real key has a longer part in common with others.
    for (let length = 1; length <= Math.min(key.length, 200); length++) {
      if (this.#starts.has(key.slice(0, length)) || this.#ends.has(key.slice(-length))) return true;
    }
    return this.#middles.some((middle) => key.includes(middle));
  }
}
