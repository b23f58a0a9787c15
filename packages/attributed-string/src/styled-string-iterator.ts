import { checkIndex, checkInstance, checkType, hashString } from '@x/base';
import { Attribute, checkIterable } from './attribute.js';
import type { AttributeRun } from './attributed-character-iterator.js';
import { AttributedString } from './attributed-string.js';
import { areEqual, RunIterator } from './run-iterator.js';

/** An attribute's key, or its name. A name stands for every key of the text that has it. */
export type AttributeOrName = Attribute | string;

type Selection = AttributeOrName | Iterable<AttributeOrName>;
type Styles = Iterable<readonly [AttributeOrName, unknown]> | Readonly<Record<string, unknown>>;

/** An `AttributedCharacterIterator` that also knows attributes by name, from the early API of JDK 1.2. */
export class StyledStringIterator extends RunIterator {
  readonly #source: AttributedString;

  /** Over a range of `text`, by default all of it, starting at `position`, or else at `beginIndex`. */
  constructor(text: AttributedString, beginIndex?: number, endIndex?: number, position?: number);
  /** Over `text` with the same `attributes` throughout: `new StyledStringIterator('Hi', { weight: 'bold' })`. */
  constructor(text: string, attributes?: Styles);
  constructor(text: AttributedString | string, second?: number | Styles, endIndex?: number, position?: number) {
    const isPlain = typeof text === 'string';
    const source = isPlain ? new AttributedString(text, toEntries(second as Styles)) : text;
    checkInstance('text', source, AttributedString, 'a string or an AttributedString');
    super((source.getIterator() as RunIterator).store, null, isPlain ? 0 : (second as number), endIndex, position);
    this.#source = source;
  }

  /** The value on the current character, or `null`. */
  override getAttribute<Value>(attribute: Attribute<Value>): Value | null;
  override getAttribute(name: string): unknown;
  override getAttribute(attribute: AttributeOrName): unknown {
    const keys = typeof attribute === 'string' ? this.#keysNamed(attribute) : [attribute];
    return keys.map((key) => super.getAttribute(key)).find((value) => value !== null) ?? null;
  }

  override getRunStart(attributes?: Selection): number {
    return super.getRunStart(this.#select(attributes));
  }

  override getRunLimit(attributes?: Selection): number {
    return super.getRunLimit(this.#select(attributes));
  }

  override runs(attributes?: Selection): IterableIterator<AttributeRun> {
    return super.runs(this.#select(attributes));
  }

  /** The name of every attribute that is set somewhere in the range. */
  getAllAttributeNames(): Set<string> {
    return new Set([...this.getAllAttributeKeys()].map((key) => key.getName()));
  }

  /** A new iterator, at the start of what this one's range and the given one share. That may be nothing. */
  restrict(beginIndex: number, endIndex: number): StyledStringIterator {
    checkIndex('beginIndex', beginIndex, -Infinity, Infinity);
    checkIndex('endIndex', endIndex, beginIndex, Infinity);
    const clamp = (index: number): number => Math.min(Math.max(index, this.begin), this.end);
    return new StyledStringIterator(this.#source, clamp(beginIndex), clamp(endIndex));
  }

  /**
   * Copies part of the range into `dst`, from `dstBegin` on: as characters into an array, which grows as needed, or
   * as UTF-16 codes into a `Uint16Array`, which must have room.
   */
  getChars(srcBegin: number, srcEnd: number, dst: string[] | Uint16Array, dstBegin: number): void {
    const isArray = Array.isArray(dst);
    checkType(isArray || dst instanceof Uint16Array, 'dst', 'an array or a Uint16Array', dst);
    checkIndex('srcBegin', srcBegin, this.begin, this.end);
    checkIndex('dstBegin', dstBegin, 0, dst.length);
    checkIndex('srcEnd', srcEnd, srcBegin, Math.min(this.end, isArray ? Infinity : srcBegin + dst.length - dstBegin));
    for (let index = srcBegin; index < srcEnd; index++) {
      dst[dstBegin + index - srcBegin] = isArray ? this.text[index]! : this.text.charCodeAt(index);
    }
  }

  override clone(): StyledStringIterator {
    return new StyledStringIterator(this.#source, this.begin, this.end, this.index);
  }

  /** Whether `other` has the same text, range and index, and the same runs with equal values under the same names. */
  equals(other: unknown): boolean {
    if (!(other instanceof StyledStringIterator) || this.text !== other.text) return false;
    if (this.begin !== other.begin || this.end !== other.end || this.index !== other.index) return false;
    const theirs = [...other.runs()];
    return [...this.runs()].every(
      (run, index) =>
        run.end === theirs[index]?.end && includesAll(run, theirs[index]) && includesAll(theirs[index], run),
    );
  }

  hashCode(): number {
    return hashString(this.text) ^ this.begin ^ this.end ^ this.index;
  }

  #keysNamed(name: string): Attribute[] {
    return [...this.store.values.keys()].filter((key) => key.getName() === name);
  }

  #select(attributes: Selection | undefined): Attribute | Attribute[] | undefined {
    if (attributes === undefined || attributes instanceof Attribute) return attributes;
    if (typeof attributes !== 'string') {
      return [...checkIterable(attributes)].flatMap((each) =>
        typeof each === 'string' ? this.#keysNamed(each) : [each],
      );
    }
    const keys = this.#keysNamed(attributes);
    return keys.length === 1 ? keys[0] : keys;
  }
}

function includesAll(run: AttributeRun, part: AttributeRun): boolean {
  const entries = [...run.attributes];
  return [...part.attributes].every(([wanted, value]) =>
    entries.some(([key, own]) => key.getName() === wanted.getName() && areEqual(own, value)),
  );
}

/** The name of a predefined attribute gives that key, and any other name a new key. */
function toEntries(styles: Styles = []): [Attribute, unknown][] {
  checkType(typeof styles === 'object' && styles, 'attributes', 'a Map or an object', styles);
  const { LANGUAGE, READING, INPUT_METHOD_SEGMENT } = Attribute;
  const named = new Map<string, Attribute>(
    [LANGUAGE, READING, INPUT_METHOD_SEGMENT].map((key) => [key.getName(), key]),
  );
  return (Symbol.iterator in styles ? [...styles] : Object.entries(styles)).map((entry) => {
    const key = entry?.[0];
    if (typeof key === 'string' && !named.has(key)) named.set(key, new Attribute(key));
    return [typeof key === 'string' ? named.get(key)! : key, entry?.[1]];
  });
}
