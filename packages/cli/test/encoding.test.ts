import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../../resource-bundle/test/folder.js';
import { xText } from './x-text.js';

test.each([
  ['compile', (folder: string) => [folder, '--out', join(folder, 'out')]],
  ['format', (folder: string) => ['--bundle', join(folder, 'M'), 'yes']],
])('%s warns when it guesses an encoding', async (command, argsFor) => {
  const args = argsFor(folderOf({ 'M.properties': Buffer.from('yes=\xE4\xE0', 'latin1') }));
  expect(await xText(command, ...args)).toMatchObject({ exitCode: 0, stderr: expect.stringContaining('not UTF-8') });
  expect(await xText(command, ...args, '--encoding', 'windows-1251')).toMatchObject({ exitCode: 0, stderr: '' });
});
