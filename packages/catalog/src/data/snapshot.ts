import { LocaleData, type LocaleRecord, resolveTag } from '@x/locale';
import { languageTagOf } from '@x/locale/internal';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { fileError } from '../disk/errors.js';
import { listOf } from '../report/wording.js';

/** The records that `x-text snapshot` saved, by their resolved tag, which has one spelling. */
export interface Snapshot {
  readonly path: string;
  readonly records: ReadonlyMap<string, readonly LocaleRecord[]>;
}

/** The domains that a snapshot of any JDK has. Those that only some have are made up from CLDR. */
const OWN_DOMAINS: readonly string[] = ['numbers', 'dates'];

export function readSnapshot(path: string): Snapshot {
  const records = new Map<string, LocaleRecord[]>();
  for (const record of parseRecords(path)) {
    const tag = resolveTag(record.locale);
    records.set(tag, [...(records.get(tag) ?? []), record]);
  }
  return { path, records };
}

/** Refuses a snapshot that lacks one of `tags`. A parent's records will not do: `de` is not the JVM's `de-CH`. */
export function checkLocales({ path, records }: Snapshot, tags: Iterable<string>): void {
  const has = (tag: string): boolean =>
    OWN_DOMAINS.every((domain) => records.get(resolveTag(tag))?.some((record) => record.domain === domain));
  const lacking = [...new Set(tags)].filter((tag) => !has(tag));
  if (lacking.length === 0) return;
  const all = [...new Set([...[...records.keys()].map(languageTagOf), ...lacking])];
  const message = `The snapshot ${path} lacks ${listOf(lacking)}. Run: ${snapshotCommand(path, all)}`;
  throw fileError('SNAPSHOT_LACKS_LOCALE', message);
}

/** The error for a snapshot that is not there, for a project that offers `tags`. */
export function missingSnapshot(path: string, tags: Iterable<string>): Error {
  return fileError('NO_SNAPSHOT', `There is no snapshot ${path}. Run: ${snapshotCommand(path, [...new Set(tags)])}`);
}

function snapshotCommand(path: string, tags: readonly string[]): string {
  const way = relative('', path);
  const out = way.startsWith('..') ? path : way;
  return `npx x-text snapshot --locales ${tags.join()} --out ${/^[\w./\\:-]+$/.test(out) ? out : `"${out}"`}`;
}

function parseRecords(path: string): LocaleRecord[] {
  try {
    const records: unknown = JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
    if (!Array.isArray(records)) throw new TypeError('it is no array of records');
    // This checks the envelope of each.
    for (const record of records as LocaleRecord[]) new LocaleData(record);
    return records as LocaleRecord[];
  } catch (error) {
    throw fileError('BAD_SNAPSHOT', `${path} is not what x-text snapshot writes: ${(error as Error).message}`);
  }
}
