import { LocaleData, type LocaleRecord, resolveTag, type SnapshotRecord } from '@x/locale';
import { fieldsOf, languageTagOf, linkParent } from '@x/locale/internal';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { fileError } from '../disk/errors.js';
import { listOf, quote } from '../report/wording.js';

/** The records that `x-text snapshot` saved, by their resolved tag, which has one spelling. */
export interface Snapshot {
  readonly path: string;
  readonly records: ReadonlyMap<string, readonly LocaleRecord[]>;
  /** The language tags that it has all of {@link OWN_DOMAINS} for. */
  readonly locales: readonly string[];
}

/** What a project asks of a snapshot. */
export interface Demand {
  readonly tags: readonly string[];
  readonly withRegions: boolean;
}

/** The domains that a snapshot of any JDK has. Those that only some have are made up from CLDR. */
const OWN_DOMAINS: readonly string[] = ['numbers', 'dates'];

export function readSnapshot(path: string): Snapshot {
  const records = parseRecords(path);
  const locales = [...records].filter(([, own]) => isComplete(own)).map(([tag]) => languageTagOf(tag));
  return { path, records, locales };
}

function isComplete(records: readonly LocaleRecord[] = []): boolean {
  return OWN_DOMAINS.every((domain) => records.some((record) => record.domain === domain));
}

/** Refuses a snapshot that lacks one of `tags`. A parent's records will not do: `de` is not the JVM's `de-CH`. */
export function checkLocales({ path, records }: Snapshot, { tags, withRegions }: Demand): void {
  const lacking = [...new Set(tags)].filter((tag) => !isComplete(records.get(resolveTag(tag))));
  if (lacking.length === 0) return;
  const saved = [...records.keys()].map(languageTagOf);
  // A language brings its regions, but for those that the JVM does not list.
  const all = withRegions ? [...saved.map((tag) => fieldsOf(tag).language), ...tags] : [...saved, ...lacking];
  const command = snapshotCommand(path, { tags: all, withRegions });
  throw fileError('SNAPSHOT_LACKS_LOCALE', `The snapshot ${path} lacks ${listOf(lacking, quote)}. Run: ${command}`);
}

/** The error for a snapshot that is not there. */
export function missingSnapshot(path: string, demand: Demand): Error {
  return fileError('NO_SNAPSHOT', `There is no snapshot ${path}. Run: ${snapshotCommand(path, demand)}`);
}

function snapshotCommand(path: string, { tags, withRegions }: Demand): string {
  const way = relative('', path);
  const out = way.startsWith('..') ? path : way;
  const flags = `--locales ${[...new Set(tags)].join()}${withRegions ? ' --regions --allow-unknown' : ''}`;
  return `npx x-text snapshot ${flags} --out ${/^[\w./\\:-]+$/.test(out) ? out : `"${out}"`}`;
}

function parseRecords(path: string): Snapshot['records'] {
  try {
    const records: unknown = JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
    if (!Array.isArray(records)) throw new TypeError('it is no array of records');
    const byTag = new Map<string, LocaleRecord[]>();
    const find = (domain: string, locale: string): LocaleRecord | undefined =>
      byTag.get(resolveTag(locale))?.findLast((record) => record.domain === domain);
    for (const stored of records as SnapshotRecord[]) {
      const record = linkParent(stored, find);
      // This checks the envelope.
      new LocaleData(record);
      const tag = resolveTag(record.locale);
      byTag.set(tag, [...(byTag.get(tag) ?? []), record]);
    }
    return byTag;
  } catch (error) {
    throw fileError('BAD_SNAPSHOT', `${path} is not what x-text snapshot writes: ${(error as Error).message}`);
  }
}
