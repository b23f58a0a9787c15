import { type Dirent, readdirSync, type Stats, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isSystemError } from '../disk/errors.js';
import { endingOf, listCounting, stemOf } from './forms.js';
import { isPropertiesXml } from './peek.js';

/** What a folder holds, by name and sorted. */
export interface Listing {
  readonly folder: string;
  /** The files that hold properties, in any form. */
  readonly files: readonly string[];
  readonly folders: readonly string[];
  /** Links with the name of such a file that lead nowhere, or in a circle. */
  readonly brokenLinks: readonly string[];
  /** Every name, excluded or not. The neighbours of a file or folder tell what it is for. */
  readonly names: ReadonlySet<string>;
}

export function listFolder(folder: string, isExcluded: (path: string) => boolean): Listing {
  const entries = readdirSync(folder, { withFileTypes: true });
  const files: string[] = [];
  const folders: string[] = [];
  const brokenLinks: string[] = [];
  for (const entry of entries) {
    const { name } = entry;
    const ending = endingOf(name);
    const hasStem = stemOf(name) !== undefined;
    if (entry.isFile() && !hasStem) continue;
    const path = join(folder, name);
    if (isExcluded(path)) continue;

    const target = follow(entry, path);
    if (target?.isDirectory()) folders.push(name);
    else if (target?.isFile() && hasStem && (ending !== '.xml' || isPropertiesXml(path))) files.push(name);
    else if (!target && ending && ending !== '.xml') brokenLinks.push(name);
  }
  const names = new Set(entries.map(({ name }) => name));
  return {
    folder,
    files: listCounting(resolve(folder), files.sort(), names),
    folders: folders.sort(),
    brokenLinks: brokenLinks.sort(),
    names,
  };
}

function follow(entry: Dirent, path: string): Dirent | Stats | undefined {
  if (!entry.isSymbolicLink()) return entry;
  try {
    return statSync(path);
  } catch (error) {
    if (isSystemError(error)) return undefined;
    throw error;
  }
}
