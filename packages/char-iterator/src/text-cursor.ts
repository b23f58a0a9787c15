import { checkIndex, checkString } from '@x/base';
import { type CharacterIterator, DONE } from './character-iterator.js';

/** The movement that every iterator over a string shares. */
export abstract class TextCursor implements CharacterIterator {
  /** In Java every iterator's class inherits this from the interface. */
  static readonly DONE: typeof DONE = DONE;

  /** @internal */
  declare protected text: string;
  /** @internal */
  declare protected begin: number;
  /** @internal */
  declare protected end: number;
  /** @internal */
  declare protected index: number;

  abstract clone(): CharacterIterator;

  /** @internal */
  protected reset(text: string, begin = 0, end?: number, position = begin): void {
    checkString('text', text);
    this.begin = checkIndex('beginIndex', begin, 0, text.length);
    this.end = checkIndex('endIndex', end === undefined ? text.length : end, begin, text.length);
    this.text = text;
    this.setIndex(position);
  }

  first(): string {
    return this.setIndex(this.begin);
  }

  last(): string {
    return this.setIndex(Math.max(this.begin, this.end - 1));
  }

  current(): string {
    return this.index < this.end ? this.text[this.index]! : DONE;
  }

  next(): string {
    if (this.index < this.end) this.index++;
    return this.current();
  }

  previous(): string {
    if (this.index === this.begin) return DONE;
    this.index--;
    return this.current();
  }

  setIndex(position: number): string {
    this.index = checkIndex('position', position, this.begin, this.end);
    return this.current();
  }

  getBeginIndex(): number {
    return this.begin;
  }

  getEndIndex(): number {
    return this.end;
  }

  getIndex(): number {
    return this.index;
  }

  *[Symbol.iterator](): IterableIterator<string> {
    for (let index = this.begin; index < this.end; index++) yield this.text[index]!;
  }
}
