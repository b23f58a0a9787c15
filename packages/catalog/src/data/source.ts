import { memoize } from '@x/base';
import { defineDomain, LocaleData, type LocaleRecord, resolveTag } from '@x/locale';
import { existsSync, statSync } from 'node:fs';
import { cldrRecord, listCldrLocales } from './cldr.js';
import { checkLocales, missingSnapshot, readSnapshot, type Snapshot } from './snapshot.js';

/** All the data of one locale, from the source that the `data` option names. */
export class LocaleSource {
  readonly tag: string;
  readonly #own: readonly LocaleRecord[];
  readonly #data = new Map<string, LocaleData>();
  readonly #results = new Map<string, unknown>();

  /** `own` are a snapshot's records. CLDR makes up for the domains that a JVM has no data for, such as plural rules. */
  constructor(tag: string, own: readonly LocaleRecord[] = []) {
    this.tag = tag;
    this.#own = own;
  }

  /** Such as `OpenJDK 17.0.15`. */
  get name(): string {
    return this.record('numbers').source;
  }

  /** Labelled with the tag itself, so that it is found before any record that is registered. */
  record(domain: string): LocaleRecord {
    const record = this.#own.findLast((each) => each.domain === domain) ?? cldrRecord(domain, this.tag);
    return { ...record, locale: this.tag };
  }

  /** A domain's data, laid over that of the record's parents. */
  merged(domain: string): unknown {
    return defineDomain(domain, () => undefined)(resolveTag(this.tag), this.data(domain));
  }

  /** The `data` option for formats that read these domains. */
  data(...domains: readonly string[]): LocaleData {
    const key = domains.join();
    if (!this.#data.has(key)) this.#data.set(key, new LocaleData(...domains.map((domain) => this.record(domain))));
    return this.#data.get(key)!;
  }

  /** The bundles of a project use the same few formats over and over. */
  remember<Result>(key: string, compute: () => Result): Result {
    if (!this.#results.has(key)) this.#results.set(key, compute());
    return this.#results.get(key) as Result;
  }
}

/**
 * Gives each locale's data. `data` is `'cldr'` or the path of a snapshot, which must have all of `tags`. If it has not,
 * `withRegions` says that the new one should have their regions too.
 */
export function openSource(data: string, tags: readonly string[], withRegions: boolean): (tag: string) => LocaleSource {
  if (data === 'cldr') return cldrSource;
  if (!existsSync(data)) throw missingSnapshot(data, { tags, withRegions });
  const { snapshot, sourceOf } = openSnapshot(data);
  checkLocales(snapshot, { tags, withRegions });
  return sourceOf;
}

/** The language tags that a source which is open has data for. */
export function listLocales(data: string): readonly string[] {
  return data === 'cldr' ? listCldrLocales() : openSnapshot(data).snapshot.locales;
}

export const cldrSource: (tag: string) => LocaleSource = /* @__PURE__ */ memoize((tag) => new LocaleSource(tag), 1_024);

interface OpenSnapshot {
  readonly snapshot: Snapshot;
  readonly sourceOf: (tag: string) => LocaleSource;
}

/** By the state of the file too, as a watcher outlives a snapshot. */
function openSnapshot(path: string): OpenSnapshot {
  const { mtimeMs, size } = statSync(path);
  return openInState(`${mtimeMs} ${size} ${path}`, path);
}

const openInState = /* @__PURE__ */ memoize((_state, path: string): OpenSnapshot => {
  const snapshot = readSnapshot(path);
  return {
    snapshot,
    sourceOf: memoize((tag) => new LocaleSource(tag, snapshot.records.get(resolveTag(tag))), 1_024),
  };
}, 2);
