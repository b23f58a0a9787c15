import { memoize, rangeError, typeError } from '@x/base';
import { hostTag, resolveTag } from '../resolve-tag.js';
import { openData } from '../schema/open.js';
import { checkShape, type Shape } from '../schema/shape.js';
import { commonSpelling, lineage } from './inheritance.js';
import { linkParent } from './link.js';
import { mergeWithParents } from './merge.js';
import type { LocaleRecord, SnapshotRecord } from './record.js';
import { getRegistered } from './registered.js';

const ENVELOPE: Shape = { domain: '', locale: '', source: '', data: {} };
const MAX_PARENTS = 16;

/**
 * An immutable set of records, for the `data` option of any function. It serves the records' locales and those that
 * inherit from them, exactly as `registerLocaleData` does, but without global state.
 */
export class LocaleData {
  /** By domain and resolved tag, and again by domain and `~` with the common spelling. */
  #records = new Map<string, LocaleRecord>();
  readonly #opened = new WeakMap<LocaleRecord, unknown>();

  /** A later record replaces an earlier one of its domain and locale. */
  constructor(...records: readonly SnapshotRecord[]) {
    records.forEach((given, index) => {
      const record = linkParent(given, (domain, locale) => this.#records.get(`${domain} ${resolveTag(locale)}`));
      checkEnvelope(record, `records.${index}`);
      const tag = resolveTag(record.locale);
      this.#records.set(`${record.domain} ${tag}`, record).set(`${record.domain} ~${commonSpelling(tag)}`, record);
    });
  }

  /** A new set with these records added. */
  with(...records: readonly SnapshotRecord[]): LocaleData {
    const extended = new LocaleData(...records);
    extended.#records = new Map([...this.#records, ...extended.#records]);
    return extended;
  }

  /** @internal The data for a resolved tag, from this set or else the registered one. */
  read(domain: string, tag: string): unknown {
    const record = this.#choose(`${domain} ${tag}`, domain, tag);
    if (record && !this.#opened.has(record)) {
      const path = `The ${domain} record for ${record.locale} from ${record.source}: data`;
      this.#opened.set(record, openData(domain, mergeWithParents(record), path));
    }
    return record && this.#opened.get(record);
  }

  /** @internal */
  listLocales(): string[] {
    return [...this.#records.values()].map((record) => record.locale);
  }

  readonly #choose = memoize((_key, domain: string, tag: string): LocaleRecord | null => {
    const sets = [this, registeredData() ?? this];
    const find = (tags: string[]): LocaleRecord | undefined =>
      sets.flatMap((set) => tags.flatMap((each) => set.#records.get(`${domain} ${each}`) ?? []))[0];
    const inherited = [...lineage(commonSpelling(tag), domain === 'plurals')];
    const record = find([tag, ...inherited.flatMap((each) => [each, `~${each}`])]);
    if (record) return record;
    // The root comes after the host, which its record would otherwise shadow for every language. The host has no
    // rules of collation to shadow.
    const root = find(['und']);
    return root && (domain === 'collation' || /^und\b/.test(tag) || !hostTag(tag)) ? root : null;
  }, 1_024);
}

/** Only `registerLocaleData` sets it, and always to one of this class. */
export function registeredData(): LocaleData | undefined {
  return getRegistered() as LocaleData | undefined;
}

function checkEnvelope(record: LocaleRecord, path: string, depth = 0): void {
  // The version comes first: a newer record may have another shape.
  checkShape(record, { schema: 0 }, path);
  const schema: number = record.schema;
  if (schema !== 1) {
    throw rangeError(`${path} has schema ${schema}, but this release reads schema 1`, 'UNKNOWN_SCHEMA');
  }
  checkShape(record, ENVELOPE, path);
  if (depth > MAX_PARENTS) throw typeError(`${path} has too many parents`, 'BAD_LOCALE_DATA');
  if (record.parent !== undefined) checkEnvelope(record.parent, `${path}.parent`, depth + 1);
}
