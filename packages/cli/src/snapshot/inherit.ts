import { differenceOf } from '@x/catalog/internal';
import { type LocaleRecord, resolveTag, type SnapshotRecord } from '@x/locale';
import { ancestorsOf } from '@x/locale/internal';

/** Whole records become what differs from their nearest ancestor among them, which then stands before them. */
export function withParents(records: readonly LocaleRecord[]): SnapshotRecord[] {
  const placed = records.map((record) => {
    const tag = resolveTag(record.locale);
    return { record, tag, language: tag.split('-')[0]!, ancestors: ancestorsOf(tag) };
  });
  placed.sort((a, b) => a.language.localeCompare(b.language, 'en') || a.ancestors.length - b.ancestors.length);

  const earlier = new Map<string, LocaleRecord>();
  return placed.map(({ record, tag, ancestors }) => {
    const { data, ...envelope } = record;
    const [parent] = ancestors.flatMap((ancestor) => earlier.get(`${record.domain} ${ancestor}`) ?? []);
    earlier.set(`${record.domain} ${tag}`, record);
    return parent ? { ...envelope, parent: parent.locale, data: differenceOf(parent.data, data) } : record;
  });
}
