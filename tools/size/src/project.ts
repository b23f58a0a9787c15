import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { assembleRootPackage } from '../../build/src/root-package.js';
import { listPackages, type Package, root } from '../../build/src/workspace.js';
import { writeFile } from '../../build/src/write-file.js';

/** How a project names our packages: installed one by one, or as the root package. */
export type Prefix = '@x/' | 'x-text/';

export interface Project {
  readonly folder: string;
  /** Each `@x/` in the texts becomes the project's prefix. */
  readonly write: (files: Readonly<Record<string, string>>) => void;
  readonly remove: () => void;
}

/** A folder with copies of the built packages, as bundlers treat a linked one otherwise. The locale data is left out. */
export function openProject(prefix: Prefix = '@x/'): Project {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'x-text-')));
  const packages = listPackages().filter(({ name }) => name !== 'locale-data');
  const write: Project['write'] = (files) => {
    for (const [name, text] of Object.entries(files)) writeFile(join(folder, name), text.replaceAll('@x/', prefix));
  };
  write({ 'package.json': '{ "type": "module", "dependencies": { "@x/catalog-runtime": "*" } }' });
  if (prefix === '@x/') for (const pack of packages) install(pack, join(folder, 'node_modules/@x', pack.name));
  else installRoot(packages, join(folder, 'node_modules/x-text'));
  return { folder, write, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

function install({ folder }: Package, home: string): void {
  for (const path of ['package.json', 'dist']) cpSync(join(folder, path), join(home, path), { recursive: true });
}

function installRoot(packages: readonly Package[], home: string): void {
  writeFile(join(home, 'package.json'), readFileSync(join(root, 'package.json'), 'utf8'));
  assembleRootPackage(home, packages);
}
