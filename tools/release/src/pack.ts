import { join } from 'node:path';
import { listPackages, readManifest } from '../../build/src/workspace.js';
import { pnpm } from './run.js';

/** Packs the built packages of `workspace` into `destination`, and returns each tarball's path by package name. */
export function packAll(workspace: string, destination: string): Map<string, string> {
  pnpm(workspace, '--filter', './packages/*', 'pack', '--pack-destination', destination);
  return new Map(
    listPackages().map(({ name }) => {
      const { version } = readManifest(join(workspace, 'packages', name));
      return [`@x/${name}`, join(destination, `x-${name}-${version}.tgz`)];
    }),
  );
}
