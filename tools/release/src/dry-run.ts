// pnpm release:dry-run: versions a copy of the workspace with Changesets and packs it. Nothing is published.
import { deepEqual, notEqual } from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Manifest, readManifest, root } from '../../build/src/workspace.js';
import { packAll } from './pack.js';
import { inEmptyFolder, run } from './run.js';

inEmptyFolder((copy) => {
  for (const path of ['package.json', 'pnpm-workspace.yaml', 'LICENSE', '.changeset', 'packages']) {
    // Links are kept as written, so that each package's dependencies lead into the copy.
    cpSync(join(root, path), join(copy, path), {
      recursive: true,
      verbatimSymlinks: true,
      filter: (source) => basename(source) !== 'test',
    });
  }
  writeFileSync(join(copy, '.changeset/dry-run.md'), `---\n'@x/format': patch\n---\n\nDry run.\n`);
  run(copy, process.execPath, join(root, 'node_modules/@changesets/cli/bin.js'), 'version');

  const { version } = readManifest(join(copy, 'packages/format'));
  notEqual(version, readManifest(join(root, 'packages/format')).version);
  const tarballs = packAll(copy, join(copy, 'tarballs'));
  for (const [name, tarball] of tarballs) {
    const packed = JSON.parse(run(copy, 'tar', '-xOf', tarball, 'package/package.json')) as Manifest;
    const pins = Object.entries(packed.dependencies ?? {}).filter(([dependency]) => dependency.startsWith('@x/'));
    const versions = new Set([packed.version, ...pins.map(([, range]) => range)]);
    deepEqual([...versions], [version], `${name} and the packages that it pins must share one version`);
  }
  console.log(`${tarballs.size} packages would be released as ${version}.`);
});
