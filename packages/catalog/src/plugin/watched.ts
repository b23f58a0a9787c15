import type { BundleModule } from './bundle-modules.js';
import { isWatchable } from './module-id.js';

/** What a build that watches must run again for: a module's files, and the folders in which another may appear. */
export function listWatched(
  { inputs, folders, sources }: BundleModule,
  root: string,
): { files: string[]; folders: string[] } {
  return {
    files: [...inputs, ...sources.files],
    folders: [...folders, ...sources.folders].filter((each) => isWatchable(each, root)),
  };
}
