import { readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ifPresent, isSystemError } from '../disk/errors.js';
import { isGenerated } from '../disk/header.js';

/** An interrupted run of an earlier release may have left `de.js.4711.tmp`. */
const MODULE_NAME = /^\w+\.(js|json|d\.ts|d\.ts\.map)(\.\d+\.tmp)?$/;

/** Removes the generated files in `folder` that are not among the `current` ones, and gives their paths. */
export function removeStale(folder: string, current: ReadonlySet<string>): string[] {
  const stale = (ifPresent(() => readdirSync(folder, { withFileTypes: true })) ?? [])
    .filter((entry) => entry.isFile() && MODULE_NAME.test(entry.name))
    .map(({ name }) => join(folder, name))
    .filter((path) => !current.has(path) && isGenerated(ifPresent(() => readFileSync(path, 'utf8')) ?? ''));
  for (const path of stale) rmSync(path, { force: true });
  return stale;
}

/** Removes `folder` and those above it, short of `outFolder`, as far as they are empty. */
export function removeIfEmpty(folder: string, outFolder: string): void {
  try {
    for (let each = resolve(folder); each !== resolve(outFolder); each = dirname(each)) rmdirSync(each);
  } catch (error) {
    if (!isSystemError(error)) throw error;
  }
}
