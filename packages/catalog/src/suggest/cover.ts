import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { withSlashes } from '../disk/paths.js';
import type { Family } from '../find/families.js';
import { EXTENSION } from '../find/forms.js';

/** Few globs that match the bundles `chosen` and none of `others`: a whole folder wherever that will do. */
export function cover(chosen: readonly Family[], others: readonly Family[], root: string): string[] {
  const mixed = new Set(others.flatMap(({ folder }) => foldersDownTo(folder)));
  const byFolder = new Map<string, Family[]>();
  for (const family of chosen) {
    const folder = foldersDownTo(family.folder).find((each) => !mixed.has(each)) ?? pathOf(family);
    if (!byFolder.has(folder)) byFolder.set(folder, []);
    byFolder.get(folder)!.push(family);
  }
  return [...byFolder].map(([folder, families]) => globOf(families.length > 1 ? folder : pathOf(families[0]!), root));
}

/** The glob that matches just `path`. */
export function globOf(path: string, root: string): string {
  const glob = withSlashes(relative(root, path)).replace(/[*?[{}()|!+@]/g, '[$&]');
  // A bare name would match in every folder.
  return glob.includes('/') ? glob : `./${glob}`;
}

/** The bundle's name, or that of its base file if a folder has the name too. */
function pathOf({ folder, baseName }: Family): string {
  const path = join(folder, baseName);
  return existsSync(path) ? path + EXTENSION : path;
}

function foldersDownTo(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [...foldersDownTo(dirname(folder)), folder];
}
