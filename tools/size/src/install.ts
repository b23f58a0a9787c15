// What `npm install @x/react` puts on a disk, from packed tarballs.
import { mkdtempSync, readdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../build/src/workspace.js';
import { npmInstall } from '../../release/src/consumer.js';
import { packAll } from '../../release/src/pack.js';

/** Installs @x/react, without React itself, in a folder that is removed when the process ends. */
export function installReact(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'x-text-size-')));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const tarballs = packAll(root, join(folder, 'tarballs'), '@x/react...');
  // Overrides stand in for a registry: npm takes a tarball only when something depends on it.
  const overrides = Object.fromEntries([...tarballs].map(([name, tarball]) => [name, `file:${tarball}`]));
  npmInstall(folder, { overrides, dependencies: { '@x/react': overrides['@x/react'] } }, '--legacy-peer-deps');
  return folder;
}

/** The bytes of each installed package's files. */
export function weighPackages(folder: string): [name: string, bytes: number][] {
  const modules = join(folder, 'node_modules');
  const sums = new Map<string, number>();
  for (const path of readdirSync(modules, { recursive: true, encoding: 'utf8' })) {
    const stats = statSync(join(modules, path));
    const [name] = /^(@[^/\\]+[/\\])?[^/\\]+/.exec(path)!;
    if (stats.isFile() && !name.startsWith('.')) sums.set(name, (sums.get(name) ?? 0) + stats.size);
  }
  return [...sums];
}
