import { checkLimit } from '@x/base';

const MAX_CHARACTERS = 200_000;
/** So that a file of many short messages costs in proportion to its size. */
const MAX_GROWTH = 50;
const ALWAYS_ALLOWED = 3_000;
/** Of what a module stores. `<p>x` gives twelve times its length. */
const MAX_STORED_GROWTH = 20;

/**
 * Bounds the work for the markup of one message. It is parsed once for each branch, and each pass can build more than it
 * reads, as a parser of HTML reopens an unclosed `<b>` in every paragraph that follows.
 */
export class Budget {
  readonly #limit: number;
  readonly #storedLimit: number;
  #parsed = 0;
  #built = 0;

  /** `length` is that of the message. */
  constructor(length: number) {
    this.#limit = Math.min(ALWAYS_ALLOWED + MAX_GROWTH * length, MAX_CHARACTERS);
    this.#storedLimit = ALWAYS_ALLOWED + MAX_STORED_GROWTH * length;
  }

  parse(characters: number): void {
    this.#parsed += characters;
    checkLimit('MARKUP_TOO_LARGE', 'Length of the markup in all branches', this.#parsed, this.#limit);
  }

  build(characters: number): void {
    this.#built += characters;
    checkLimit('MARKUP_TOO_LARGE', 'Length of the elements that the markup makes', this.#built, this.#limit);
  }

  store(markup: unknown): void {
    checkLimit('MARKUP_TOO_LARGE', 'Length of the compiled markup', JSON.stringify(markup).length, this.#storedLimit);
  }
}
