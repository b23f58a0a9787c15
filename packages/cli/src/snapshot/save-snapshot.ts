import type { LocaleRecord } from '@x/locale';
import { UsageError } from '../terminal/mistake.js';
import type { Output } from '../terminal/terminal.js';
import { withParents } from './inherit.js';
import { checkDestination, writeSnapshot } from './snapshot-file.js';
import { type SnapshotRequest, takeSnapshot } from './take-snapshot.js';

export interface SavedSnapshot {
  readonly locales: number;
  /** `OpenJDK 17.0.15` */
  readonly source: string;
}

const ERASE_LINE = '\r\x1b[K';

/** Takes a snapshot and writes it. If a person is watching `progress`, it tells how far the JVM is. */
export async function saveSnapshot(request: SnapshotRequest, file: string, progress: Output): Promise<SavedSnapshot> {
  checkDestination(file);
  const show = (text: string): void => {
    if (progress.isInteractive) progress.write(ERASE_LINE + text);
  };
  const saved: LocaleRecord[] = [];
  let count = 0;
  try {
    show('Starting Java');
    for await (const { locale, records, total } of takeSnapshot(request)) {
      saved.push(...records);
      count++;
      show(`Asking Java for its locale data: ${count}/${total} ${locale}`);
    }
  } finally {
    show('');
  }
  if (saved.length === 0) throw new UsageError(`This JVM has no data for --only ${request.only?.join(',')}.`);
  // Programs filter the records of other snapshots by locale, so those stay whole.
  writeSnapshot(file, request.regions ? withParents(saved) : saved);
  return { locales: count, source: saved[0]!.source };
}
