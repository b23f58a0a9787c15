import { resolve } from 'node:path';
import type { CatalogOptions } from '../options/options.js';
import { listSourceFolders, sourceMatcherOf } from '../usage/source-files.js';

/** What a watcher follows for every `usedIn` of some options. */
export interface WatchedSources {
  readonly globs: readonly string[];
  readonly folders: readonly string[];
  readonly matches: (path: string) => boolean;
}

export function watchedSourcesOf({ usedIn = [], overrides = [], root = '.' }: CatalogOptions): WatchedSources {
  const globs = [...usedIn, ...overrides.flatMap((override) => override.usedIn ?? [])];
  return { globs, folders: listSourceFolders(globs, resolve(root)), matches: sourceMatcherOf(globs, resolve(root)) };
}
