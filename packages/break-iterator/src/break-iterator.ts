import { checkIndex } from '@x/base';
import { type CharacterIterator, StringCharacterIterator } from '@x/char-iterator';
import { readText } from '@x/char-iterator/internal';
import { availableLocales, type Locale, type LocaleLike } from '@x/locale';
import { resolveTagFor } from '@x/locale/internal';
import { Boundaries, type BoundaryFinder } from './boundaries.js';
import { hostFinder } from './segmenter.js';

/** The text between two neighbouring boundaries. */
export interface Segment {
  readonly begin: number;
  /** The index after the segment's last character. */
  readonly end: number;
  readonly text: string;
}

const DONE = -1;

/**
 * Finds where characters, words or sentences begin and end. For lines, import it from `@x/break-iterator/line`.
 * Indexes count UTF-16 units, and both ends of the text are boundaries. `for…of` gives every {@link Segment} and
 * leaves the position where it is.
 */
export class BreakIterator implements Iterable<Segment> {
  /** What a move returns when there is no boundary in its direction. */
  static readonly DONE = -1;

  readonly #find: BoundaryFinder;
  #source: CharacterIterator = new StringCharacterIterator('');
  #boundaries: Boundaries;
  /** The index of the source's first character. Offsets in `#boundaries` count from there. */
  #begin = 0;
  #position = 0;

  /** @internal */
  constructor(find: BoundaryFinder) {
    this.#find = find;
    this.#boundaries = new Boundaries('', find);
  }

  /** For what a reader sees as one character: a letter with its accents, a flag, a family emoji. */
  static getCharacterInstance(locale?: LocaleLike): BreakIterator {
    return new this(hostFinder(resolveTagFor('GENERAL', locale), 'grapheme'));
  }

  /** For words. The spaces and punctuation between them are segments too. */
  static getWordInstance(locale?: LocaleLike): BreakIterator {
    return new this(hostFinder(resolveTagFor('GENERAL', locale), 'word'));
  }

  /** For sentences, each with the spaces that follow it. */
  static getSentenceInstance(locale?: LocaleLike): BreakIterator {
    return new this(hostFinder(resolveTagFor('GENERAL', locale), 'sentence'));
  }

  /** @internal Absent from the types; it tells JavaScript callers where to go. */
  static getLineInstance(_locale?: LocaleLike): BreakIterator {
    const message =
      "getLineInstance needs the line-breaking tables: import BreakIterator from '@x/break-iterator/line'";
    throw Object.assign(new TypeError(message), { code: 'LINE_BREAKS_NOT_LOADED' });
  }

  static getAvailableLocales(): Locale[] {
    return availableLocales();
  }

  /** Starts on a new text, at its first boundary. An iterator's range is read at once and keeps its indexes. */
  setText(text: string | CharacterIterator): void {
    const isString = typeof text === 'string';
    this.#boundaries = new Boundaries(isString ? text : readText(text), this.#find);
    this.#source = isString ? new StringCharacterIterator(text) : text;
    this.#begin = this.#source.getBeginIndex();
    this.#position = this.#begin;
  }

  /** The text, with its index at the current boundary. */
  getText(): CharacterIterator {
    this.#source.setIndex(this.#position);
    return this.#source;
  }

  /** The boundary that the last move reached. */
  current(): number {
    return this.#position;
  }

  first(): number {
    return this.#moveToOffset(0);
  }

  last(): number {
    return this.#moveToOffset(this.#boundaries.text.length);
  }

  /** Moves `n` boundaries on, or back if it is negative. With too few, it stops at that end and returns `DONE`. */
  next(n = 1): number {
    checkIndex('n', n, -Infinity, Infinity);
    return this.#moveTo(this.#boundaries.ordinalAt(this.#position - this.#begin) + n);
  }

  previous(): number {
    return this.next(-1);
  }

  /** Moves to the first boundary after `offset`. */
  following(offset: number): number {
    return this.#moveTo(this.#boundaries.ordinalAt(this.#inText(offset)) + 1);
  }

  /** Moves to the last boundary before `offset`. */
  preceding(offset: number): number {
    const before = this.#inText(offset) - 1;
    return this.#moveTo(before < 0 ? before : this.#boundaries.ordinalAt(before));
  }

  /** As in Java, this also moves to the first boundary at or after `offset`, unless that is the start of the text. */
  isBoundary(offset: number): boolean {
    return this.#inText(offset) === 0 || this.following(offset - 1) === offset;
  }

  /** An iterator over the same text that moves on its own. */
  clone(): BreakIterator {
    const copy = new (this.constructor as typeof BreakIterator)(this.#find);
    copy.#source = this.#source.clone();
    copy.#boundaries = this.#boundaries;
    copy.#begin = this.#begin;
    copy.#position = this.#position;
    return copy;
  }

  *[Symbol.iterator](): IterableIterator<Segment> {
    const boundaries = this.#boundaries;
    const shift = this.#begin;
    let begin = 0;
    for (let ordinal = 1; begin < boundaries.text.length; ordinal++) {
      const end = boundaries.at(ordinal)!;
      yield { begin: begin + shift, end: end + shift, text: boundaries.text.slice(begin, end) };
      begin = end;
    }
  }

  #inText(offset: number): number {
    return checkIndex('offset', offset, this.#begin, this.#begin + this.#boundaries.text.length) - this.#begin;
  }

  /** `offset` counts from the start of the text, and the result from the source's. */
  #moveToOffset(offset: number): number {
    this.#position = this.#begin + offset;
    return this.#position;
  }

  #moveTo(ordinal: number): number {
    const boundary = this.#boundaries.at(ordinal);
    if (boundary !== undefined) return this.#moveToOffset(boundary);
    if (ordinal < 0) this.first();
    else this.last();
    return DONE;
  }
}
