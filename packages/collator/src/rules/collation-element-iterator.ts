import { checkInteger } from '@x/base';
import type { CharacterIterator } from '@x/char-iterator';
import { readText } from '@x/char-iterator/internal';
import type { Collator } from '../collator.js';
import { type Decomposition, NO_DECOMPOSITION } from '../order.js';
import { END, maskOf, primaryOf, secondaryOf, tertiaryOf } from './element.js';
import { type Step, stepsOf } from './steps.js';
import type { CollationTable } from './table.js';

/**
 * Walks the collation elements of a text, for a search that matches as a `RuleBasedCollator` compares. The weights that
 * the collator's strength ignores are 0. `for…of` gives the elements that are left, and moves past them.
 */
export class CollationElementIterator implements Iterable<number> {
  /** What a move returns when there is no element in its direction. */
  static readonly NULLORDER = -1;

  readonly #table: CollationTable;
  readonly #collator: Collator;
  #decomposition: Decomposition = NO_DECOMPOSITION;
  #text = '';
  /** The index of the text's first character. All other offsets here count from there. */
  #begin = 0;
  #steps: readonly Step[] = [];
  /** The step that `next` gives. */
  #index = 0;
  #offset = 0;

  /** @internal */
  constructor(table: CollationTable, collator: Collator, source: string | CharacterIterator) {
    this.#table = table;
    this.#collator = collator;
    this.setText(source);
  }

  /** The weight of an element's base letter: its high 16 bits. */
  static primaryOrder(order: number): number {
    checkInteger('order', order);
    return primaryOf(order);
  }

  /** The weight of its accent: the next 8 bits. */
  static secondaryOrder(order: number): number {
    checkInteger('order', order);
    return secondaryOf(order);
  }

  /** The weight of its case: the low 8 bits. */
  static tertiaryOrder(order: number): number {
    checkInteger('order', order);
    return tertiaryOf(order);
  }

  /** Starts on a new text, with the collator's decomposition as it now is. An iterator's range keeps its indexes. */
  setText(source: string | CharacterIterator): void {
    const isString = typeof source === 'string';
    this.#text = isString ? source : readText(source);
    this.#begin = isString ? 0 : source.getBeginIndex();
    this.reset();
  }

  /** Goes back to the start of the text. */
  reset(): void {
    this.#decomposition = this.#collator.getDecomposition();
    this.#steps = this.#read(0, this.#text.length);
    this.#index = 0;
    this.#offset = 0;
  }

  next(): number {
    const step = this.#steps[this.#index];
    if (!step) return END;
    this.#index++;
    this.#offset = step.after;
    return step.element & maskOf(this.#collator.getStrength());
  }

  /** After `next`, it gives the same element again. */
  previous(): number {
    const step = this.#steps[this.#index - 1];
    if (!step) return END;
    this.#index--;
    this.#offset = step.before;
    return step.element & maskOf(this.#collator.getStrength());
  }

  /** Where in the text the next element comes from. Amid the elements of one character, it is past that character. */
  getOffset(): number {
    return this.#begin + this.#offset;
  }

  /** Moves to a character of the text, or to the start of the contraction that it is in. */
  setOffset(newOffset: number): void {
    checkInteger('newOffset', newOffset, this.#begin, this.#begin + this.#text.length);
    const offset = newOffset - this.#begin;
    const index = this.#steps.findLastIndex(({ isFirst, before }) => isFirst && before <= offset);
    const step = this.#steps[index];
    if (step && (step.before === offset || (step.isContraction && offset < step.after))) {
      this.#index = index;
      this.#offset = step.before;
      return;
    }
    // The offset cuts what was read as one, such as a letter and its accent, so each side is read anew.
    const head = this.#read(0, offset);
    this.#steps = [...head, ...this.#read(offset, this.#text.length)];
    this.#index = head.length;
    this.#offset = offset;
  }

  /** The most elements that any one character or contraction has, among those whose last is `order`. */
  getMaxExpansion(order: number): number {
    checkInteger('order', order);
    return this.#table.longestExpansionTo(order);
  }

  *[Symbol.iterator](): IterableIterator<number> {
    for (let order = this.next(); order !== END; order = this.next()) yield order;
  }

  #read(start: number, end: number): Step[] {
    return stepsOf(this.#table, this.#decomposition, this.#text, start, end);
  }
}
