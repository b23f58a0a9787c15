// pnpm check:git-install: installs the last commit with npm, as the one package `x-text`.
import { pathToFileURL } from 'node:url';
import { root } from '../../build/src/workspace.js';
import { npmInstall, tryCommand, tryEveryEntry, tryMessage } from './consumer.js';
import { inEmptyFolder, run } from './run.js';

inEmptyFolder((folder) => {
  const commit = run(root, 'git', 'rev-parse', 'HEAD').trim();
  npmInstall(folder, {}, `git+${pathToFileURL(root).href}#${commit}`, 'react', '@types/react');
  tryMessage(folder, 'x-text/');
  tryEveryEntry(folder, 'x-text/');
  tryCommand(folder);
});
console.log('The command and every entry work from a git install, with types.');
