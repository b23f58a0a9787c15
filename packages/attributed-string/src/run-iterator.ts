import { refuseOtherCopy } from '@x/base';
import { TextCursor } from '@x/char-iterator/internal';
import { Annotation } from './annotation.js';
import { Attribute, checkAttribute, checkIterable } from './attribute.js';
import type { AttributedCharacterIterator, AttributeRun } from './attributed-character-iterator.js';
import { findRun, type RunTree } from './run-tree.js';

/** What an `AttributedString` shares with its iterators, which therefore see later additions. */
export interface RunStore {
  readonly text: string;
  readonly values: Map<Attribute, RunTree>;
  /** Both ends of every range ever added. */
  cuts?: RunTree;
}

type Keys = Attribute | Iterable<Attribute>;

/** The iterator of an `AttributedString`. */
export class RunIterator extends TextCursor implements AttributedCharacterIterator {
  /** @internal */
  declare readonly store: RunStore;
  readonly #filter: Attribute[] | undefined;

  constructor(store: RunStore, filter?: Keys | null, begin?: number, end?: number, position?: number) {
    super();
    this.store = store;
    this.#filter = filter == null ? undefined : listKeys(filter);
    this.reset(store.text, begin, end, position);
  }

  getRunStart(attributes?: Keys): number {
    return this.#edge(0, attributes);
  }

  getRunLimit(attributes?: Keys): number {
    return this.#edge(1, attributes);
  }

  getAttribute<Value>(attribute: Attribute<Value>): Value | null {
    return (this.#value(checkAttribute(attribute)) ?? null) as Value | null;
  }

  getAttributes(): Map<Attribute, unknown> {
    return this.#values();
  }

  getAllAttributeKeys(): Set<Attribute> {
    // As in Java, an empty range has the keys of a run that began before it, and the text's end is in the last run.
    const first = Math.min(this.begin, this.text.length - 1);
    const hasRuns = findRun(this.store.cuts, first)[0] < this.end;
    return new Set(
      [...this.store.values.keys()].filter((key) => {
        const [, end, value] = this.#run(key, first);
        return hasRuns && (value !== undefined || end < this.end);
      }),
    );
  }

  runs(attributes?: Keys): IterableIterator<AttributeRun> {
    return this.#runs(attributes === undefined ? attributes : listKeys(attributes));
  }

  *#runs(keys: Attribute[] | undefined): IterableIterator<AttributeRun> {
    const cursor = this.clone();
    for (let begin = this.begin, end; begin < this.end; begin = end) {
      cursor.index = begin;
      end = cursor.#edge(1, keys);
      yield { begin, end, text: this.text.slice(begin, end), attributes: cursor.#values(keys) };
    }
  }

  clone(): RunIterator {
    return new RunIterator(this.store, this.#filter, this.begin, this.end, this.index);
  }

  #run(key: Attribute, index: number): ReturnType<typeof findRun> {
    return findRun(this.#filter?.includes(key) === false ? undefined : this.store.values.get(key), index);
  }

  #value(key: Attribute): unknown {
    const [begin, end, value] = this.#run(key, this.index);
    const isCut = value instanceof Annotation && (begin < this.begin || end > this.end);
    return isCut || this.index === this.end ? undefined : value;
  }

  #values(keys: Iterable<Attribute> = this.store.values.keys()): Map<Attribute, unknown> {
    const values = new Map<Attribute, unknown>();
    for (const key of keys) {
      const value = this.#value(key);
      if (value !== undefined) values.set(key, value);
    }
    return values;
  }

  /** The start (side 0) or the limit (side 1) of the current run. */
  #edge(side: 0 | 1, attributes: Keys | undefined): number {
    const nearer = side ? Math.min : Math.max;
    const cut = this.index < this.end ? findRun(this.store.cuts, this.index)[side] : this.end;
    let bound = side ? this.end : this.begin;
    if (attributes === undefined || this.index === this.end) return nearer(bound, cut);
    for (const key of listKeys(attributes)) {
      // As in Java, an annotation that the range cuts counts as null only here, and only for a key given alone.
      const value = key === attributes ? this.#value(key) : this.#run(key, this.index)[2];
      let edge = cut;
      while (nearer(edge, bound) !== bound) {
        const run = this.#run(key, edge + side - 1);
        if (!areEqual(value, run[2])) bound = edge;
        edge = run[side];
      }
    }
    return bound;
  }
}

export function listKeys(keys: Keys): Attribute[] {
  refuseOtherCopy('attribute', keys, Attribute);
  return keys instanceof Attribute
    ? [keys]
    : [...checkIterable(keys)].map((key) => checkAttribute(key, 'Each item of attributes'));
}

/** Java's `Objects.equals`, with no value counting as `null`. */
export function areEqual(a: unknown, b: unknown): boolean {
  type Comparable = { equals?(other: unknown): boolean };
  return a == null || b == null ? (a ?? b) == null : Object.is(a, b) || !!(a as Comparable).equals?.(b);
}
