import { typeError } from '@x/base';
import type { LocaleRecord, SnapshotRecord } from './record.js';

/** The record with its parent in place of that one's name. `find` looks among the earlier records. */
export function linkParent(
  record: SnapshotRecord,
  find: (domain: string, locale: string) => LocaleRecord | undefined,
): LocaleRecord {
  if (typeof record?.parent !== 'string') return record as LocaleRecord;
  const { domain, locale } = record;
  const parent = find(domain, record.parent);
  if (parent) return { ...record, parent };
  throw typeError(`The ${domain} record for ${locale} must follow that for ${record.parent}`, 'BAD_LOCALE_DATA');
}
