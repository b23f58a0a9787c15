import { memoize } from '@x/base';
import { type AsyncBundleLoader, type BundleSource, type Entries, loadEntries, readEntries } from './source.js';

interface Slot {
  entries?: Entries;
  loading?: Promise<Entries> | undefined;
}

const CAPACITY = 1024;

/** What one source has answered, absent files included. Failures are not kept. */
export class FileCache {
  readonly #source: BundleSource | AsyncBundleLoader;
  readonly #slotOf = memoize((): Slot => ({}), CAPACITY);

  constructor(source: BundleSource | AsyncBundleLoader) {
    this.#source = source;
  }

  read(name: string): Entries {
    const slot = this.#slotOf(name);
    if (slot.entries === undefined) slot.entries = readEntries(this.#source as BundleSource, name);
    return slot.entries;
  }

  /** Loads all the files at once, and gives a `read` for them. A failure is thrown when its file is read. */
  async load(names: readonly string[]): Promise<(name: string) => Entries> {
    const results = await Promise.allSettled(names.map((name) => this.#loadOne(name)));
    return (name) => {
      const result = results[names.indexOf(name)]!;
      if (result.status === 'rejected') throw result.reason;
      return result.value;
    };
  }

  async #loadOne(name: string): Promise<Entries> {
    const slot = this.#slotOf(name);
    if (slot.entries !== undefined) return slot.entries;
    try {
      return (slot.entries = await (slot.loading ??= loadEntries(this.#source, name)));
    } finally {
      slot.loading = undefined;
    }
  }
}
