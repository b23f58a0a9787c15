import { checkIndex, refuseOtherCopy } from '@x/base';
import { readText } from '@x/char-iterator/internal';
import { Annotation } from './annotation.js';
import { type Attribute, checkAttribute, checkIterable } from './attribute.js';
import type { AttributedCharacterIterator, AttributeRun } from './attributed-character-iterator.js';
import { listKeys, RunIterator, type RunStore } from './run-iterator.js';
import { cutAt, fillRange } from './run-tree.js';

/** Attribute keys with their values: a `Map`, or an array of pairs. */
export type AttributeEntries = Iterable<readonly [Attribute, unknown]>;

/** Text with attributes over ranges. The text never changes; attributes can be added at any time. */
export class AttributedString implements Iterable<string> {
  readonly #store: RunStore;

  /** `attributes` apply to all of `text`, which must then not be empty. */
  constructor(text: string, attributes?: AttributeEntries);
  /**
   * Copies an iterator's text, or a range of it, with the listed attributes or else all. An `Annotation` that the
   * range cuts is left out. The copy's indexes start at 0.
   */
  constructor(
    text: AttributedCharacterIterator,
    beginIndex?: number,
    endIndex?: number,
    attributes?: Iterable<Attribute> | null,
  );
  constructor(
    text: string | AttributedCharacterIterator,
    second?: AttributeEntries | number,
    endIndex?: number,
    attributes?: Iterable<Attribute> | null,
  ) {
    const isPlain = typeof text === 'string';
    this.#store = { text: isPlain ? text : readText(text, second as number, endIndex), values: new Map() };
    if (!isPlain) this.#copy(text.clone(), (second as number | undefined) ?? text.getBeginIndex(), attributes);
    else if (second !== undefined) this.addAttributes(second as AttributeEntries);
  }

  /** Sets an attribute on a range, by default the whole text, in place of any value there. The range cannot be empty. */
  addAttribute<Value>(
    attribute: Attribute<Value>,
    value: NoInfer<Value> | null,
    beginIndex = 0,
    endIndex: number = this.#store.text.length,
  ): void {
    this.addAttributes([[checkAttribute(attribute), value]], beginIndex, endIndex);
  }

  /** Sets several attributes on one range, which may be empty only if there are none. */
  addAttributes(attributes: AttributeEntries, beginIndex = 0, endIndex: number = this.#store.text.length): void {
    const store = this.#store;
    const entries = [...checkIterable(attributes)];
    for (const entry of entries) {
      checkAttribute(entry?.[0], 'Each key of attributes');
      refuseOtherCopy('value', entry[1], Annotation);
    }
    checkIndex('beginIndex', beginIndex, 0, store.text.length);
    const leastLength = entries.length > 0 ? 1 : 0;
    checkIndex('endIndex', endIndex, beginIndex + leastLength, store.text.length);
    for (const [key, value] of entries) {
      store.values.set(key, fillRange(store.values.get(key), beginIndex, endIndex, value ?? null));
      store.cuts = cutAt(cutAt(store.cuts, beginIndex), endIndex);
    }
  }

  /** An iterator over a range, by default the whole text, that shows the listed attributes or else all. */
  getIterator(
    attributes?: Iterable<Attribute> | null,
    beginIndex?: number,
    endIndex?: number,
  ): AttributedCharacterIterator {
    return new RunIterator(this.#store, attributes, beginIndex, endIndex);
  }

  /** Every run of the text: see {@link AttributedCharacterIterator.runs}. */
  runs(attributes?: Attribute | Iterable<Attribute>): IterableIterator<AttributeRun> {
    return this.getIterator().runs(attributes);
  }

  /** The UTF-16 units of the text. */
  [Symbol.iterator](): Iterator<string> {
    return this.getIterator()[Symbol.iterator]();
  }

  /** The text without its attributes. */
  toString(): string {
    return this.#store.text;
  }

  get [Symbol.toStringTag](): string {
    return 'AttributedString';
  }

  #copy(source: AttributedCharacterIterator, offset: number, keys?: Iterable<Attribute> | null): void {
    const { length } = this.#store.text;
    for (const key of listKeys(keys ?? source.getAllAttributeKeys())) {
      for (let begin = 0, end; begin < length; begin = end) {
        source.setIndex(offset + begin);
        end = source.getRunLimit(key) - offset;
        const value = source.getAttribute(key);
        const isCut = value instanceof Annotation && (source.getRunStart(key) < offset || end > length);
        if (value !== null && !isCut) this.addAttribute(key, value, begin, Math.min(end, length));
      }
    }
  }
}
