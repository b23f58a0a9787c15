import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../../resource-bundle/test/folder.js';
import { xText } from './x-text.js';

test('writes modules that run', async () => {
  const folder = folderOf({ 'M.properties': 'hi=Hi {who}', 'M_de.properties': 'hi=Hallo {who}' });
  const out = join(folder, 'out');
  expect(await xText('compile', folder, '--out', out, '--syntax', 'icu')).toEqual({
    exitCode: 0,
    stdout: `Compiled 1 bundle to 6 files in ${out}\n`,
    stderr: '',
  });
  const { load } = await import(join(out, 'M/index.js'));
  expect((await load('de'))('hi', { who: 'Ana' })).toBe('Hallo Ana');
});

test('after a fault, says where it is and writes nothing', async () => {
  const folder = folderOf({ 'M.properties': 'a=1', 'N.properties': 'a={0' });
  expect(await xText('compile', folder, '--out', join(folder, 'out'))).toEqual({
    exitCode: 1,
    stdout: '',
    stderr: expect.stringMatching(/N\.properties:1:3: error: .*nothing was written/s),
  });
  expect(existsSync(join(folder, 'out'))).toBe(false);
});

test('an output folder that is absent from the call, or is a file, is misuse', async () => {
  const folder = folderOf({ 'M.properties': 'a=1' });
  const misuse = { exitCode: 2, stderr: expect.stringMatching(/^error: /) };
  expect(await xText('compile', folder)).toMatchObject(misuse);
  expect(await xText('compile', folder, '--out', join(folder, 'M.properties'))).toMatchObject(misuse);
});
