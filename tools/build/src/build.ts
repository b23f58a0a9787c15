// pnpm build [NAME...]: builds the named packages, or all of them.
import { join } from 'node:path';
import { generateLocaleData, generatorInputs } from '../../locale-data/src/generate.js';
import { compile } from './compile.js';
import { findCores } from './core.js';
import { rebuildIfStale } from './stamp.js';
import { listFiles, listPackages } from './workspace.js';

const names = process.argv.slice(2);
const packages = listPackages().filter(({ name }) => names.length === 0 || names.includes(name));
const coreOf = findCores();

for (const pack of packages) {
  const dist = join(pack.folder, 'dist');
  if (pack.name === 'locale-data') {
    await rebuildIfStale(dist, generatorInputs(), () => generateLocaleData(dist));
    continue;
  }
  const inputs = [
    ...listFiles(import.meta.dirname),
    // Those of the others say how they are imported.
    ...listPackages().map(({ folder }) => join(folder, 'package.json')),
    ...listFiles(join(pack.folder, 'src')),
  ];
  const core = coreOf(pack);
  await rebuildIfStale(dist, inputs, () => compile(pack, core), JSON.stringify(core));
}
