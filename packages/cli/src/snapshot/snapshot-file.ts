import { replaceFiles } from '@x/catalog/internal';
import type { SnapshotRecord } from '@x/locale';
import { accessSync, constants, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { UsageError } from '../terminal/mistake.js';

/** Refuses a place that cannot take the file, before the JVM has worked for nothing. */
export function checkDestination(file: string): void {
  const existing = statSync(file, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) throw new UsageError(`--out must name a file, and ${file} is not one.`);
  let folder = dirname(file);
  while (!statSync(folder, { throwIfNoEntry: false }) && folder !== dirname(folder)) folder = dirname(folder);
  accessSync(folder, constants.W_OK);
}

/** A JSON array with one record a line, so that a diff shows which changed. An old file is replaced in one step. */
export function writeSnapshot(file: string, records: readonly SnapshotRecord[]): void {
  replaceFiles([{ path: file, content: `[\n${records.map((record) => JSON.stringify(record)).join(',\n')}\n]\n` }]);
}
