import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { listPackages, readManifest } from '../../build/src/workspace.js';
import { pnpm } from './run.js';

/** Packs the built packages of `workspace` that pnpm's `filter` selects, and returns each tarball's path by package name. */
export function packAll(workspace: string, destination: string, filter = './packages/*'): Map<string, string> {
  pnpm(workspace, '--filter-prod', filter, 'pack', '--pack-destination', destination);
  const tarballs = listPackages().map(({ name }) => {
    const { version } = readManifest(join(workspace, 'packages', name));
    return [`@x/${name}`, join(destination, `x-${name}-${version}.tgz`)] as const;
  });
  return new Map(tarballs.filter(([, path]) => existsSync(path)));
}
