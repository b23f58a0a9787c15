import type { CatalogOptions } from '../options/options.js';
import { Sources } from '../usage/sources.js';

/** The folders of the files that any `usedIn` of the options can match, for a watcher. */
export function listSourceFolders({ usedIn = [], overrides = [], root }: CatalogOptions): string[] {
  return new Sources().foldersOf([...usedIn, ...overrides.flatMap((override) => override.usedIn ?? [])], root);
}
