import { append } from '@x/base';
import { type Attribute, type AttributedCharacterIterator, AttributedString } from '@x/attributed-string';
import type { Sink } from '@x/format';
import { MessageField } from './field.js';

/** Collects a message as attributed text: its arguments, and the attributes that their formats give. */
export class AttributeSink implements Sink {
  #text = '';
  /** Inner ranges come first, so that where arguments nest the outer one wins, as in Java. */
  readonly #ranges: (readonly [Attribute, value: unknown, begin: number, end: number])[] = [];
  readonly #unclosed: (readonly [type: string, detail: unknown, begin: number])[] = [];

  text(text: string): void {
    this.#text = append(this.#text, text);
  }

  open(type: string, detail?: unknown): void {
    this.#unclosed.push([type, detail, this.#text.length]);
  }

  close(): void {
    const [type, name, begin] = this.#unclosed.pop()!;
    if (type === 'argument') this.#ranges.push([MessageField.ARGUMENT, name, begin, this.#text.length]);
  }

  append(attributed: AttributedCharacterIterator): void {
    for (const { text, attributes } of attributed.runs()) {
      const begin = this.#text.length;
      this.#text = append(this.#text, text);
      for (const [key, value] of attributes) this.#ranges.push([key, value, begin, this.#text.length]);
    }
  }

  toIterator(): AttributedCharacterIterator {
    const attributed = new AttributedString(this.#text);
    for (const [key, value, begin, end] of this.#ranges) {
      if (begin < end) attributed.addAttribute(key, value, begin, end);
    }
    return attributed.getIterator();
  }
}
