import { memoize } from '@x/base';
import { type AnySource, type BundleFile, loadFile, readFile, type Reading } from './source.js';

/** Gives `null` for a file that does not exist. */
export type FileReader = (name: string) => BundleFile | null;

interface Slot {
  file?: BundleFile | null;
  loading?: Promise<BundleFile | null> | undefined;
}

const CAPACITY = 1024;

/** What one source has answered, absent files included. Failures are not kept. */
export class FileCache {
  readonly #source: AnySource;
  readonly #slots = memoize((): Slot => ({}), CAPACITY);

  constructor(source: AnySource) {
    this.#source = source;
  }

  read(name: string, reading: Reading): BundleFile | null {
    const slot = this.#slotOf(name, reading);
    if (slot.file === undefined) slot.file = readFile(this.#source, name, reading);
    return slot.file;
  }

  /** Loads all the files at once, and gives a `read` for them. A failure is thrown when its file is read. */
  async load(names: readonly string[], reading: Reading): Promise<FileReader> {
    const results = await Promise.allSettled(names.map((name) => this.#loadOne(name, reading)));
    return (name) => {
      const result = results[names.indexOf(name)]!;
      if (result.status === 'rejected') throw result.reason;
      return result.value;
    };
  }

  async #loadOne(name: string, reading: Reading): Promise<BundleFile | null> {
    const slot = this.#slotOf(name, reading);
    if (slot.file !== undefined) return slot.file;
    try {
      slot.loading ??= loadFile(this.#source, name, reading);
      slot.file = await slot.loading;
      return slot.file;
    } finally {
      slot.loading = undefined;
    }
  }

  /** A file that one caller found absent is absent for all, whichever status said so. */
  #slotOf(name: string, { encoding = '' }: Reading): Slot {
    return this.#slots(`${encoding} ${name}`);
  }
}
