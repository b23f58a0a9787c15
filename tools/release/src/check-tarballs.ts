// pnpm check:tarballs: lints the packed packages, and installs them with npm outside the checkout.
import { deepEqual } from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../build/src/workspace.js';
import { npmInstall, tryCommand, tryEveryEntry, tryMessage } from './consumer.js';
import { packAll } from './pack.js';
import { inEmptyFolder, run } from './run.js';

/** What installing one package must bring, itself included. */
const LAYERS: Readonly<Record<string, string>> = {
  'char-iterator': 'base char-iterator',
  'choice-format': 'attributed-string base char-iterator choice-format format',
  'number-format': 'attributed-string base char-iterator format locale number-format',
  'message-format':
    'attributed-string base char-iterator choice-format date-format format list-format locale message-format number-format',
};

function lint(tarball: string): void {
  const bin = join(import.meta.dirname, '../node_modules/.bin');
  run(root, join(bin, 'publint'), 'run', '--strict', tarball);
  run(root, join(bin, 'attw'), '--profile', 'esm-only', '--no-definitely-typed', tarball);
}

inEmptyFolder((destination) => {
  const tarballs = packAll(root, destination);
  for (const [name, tarball] of tarballs) {
    lint(tarball);
    console.log(`${name} passes publint and are-the-types-wrong.`);
  }

  // Overrides stand in for a registry: npm takes a tarball only when something depends on it.
  const overrides = Object.fromEntries([...tarballs].map(([name, tarball]) => [name, `file:${tarball}`]));
  for (const [name, layers] of Object.entries(LAYERS)) {
    inEmptyFolder((folder) => {
      npmInstall(folder, { overrides, dependencies: { [`@x/${name}`]: overrides[`@x/${name}`] } });
      deepEqual(readdirSync(join(folder, 'node_modules/@x')), layers.split(' '));
      if (name === 'message-format') tryMessage(folder, '@x/');
    });
    console.log(`@x/${name} brings only: ${layers}.`);
  }

  inEmptyFolder((folder) => {
    npmInstall(folder, { overrides, dependencies: { '@x/cli': overrides['@x/cli'] } });
    tryCommand(folder);
    npmInstall(folder, { overrides, dependencies: overrides }, 'decimal.js', 'react', '@types/react');
    tryEveryEntry(folder, '@x/');
  });
  console.log('The command and every entry work from the tarballs, with types.');
});
