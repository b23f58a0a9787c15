import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../../resource-bundle/test/folder.js';

const main = join(import.meta.dirname, '../dist/main.js');

test('the built command sets its exit code, and sends no colour down a pipe', () => {
  const cwd = folderOf({ 'M.properties': 'a={' });
  const { status, stdout } = spawnSync(process.execPath, [main, 'check', '.'], { cwd, encoding: 'utf8' });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^M\.properties:1:3: error: /)]);
});

test('without a command, it prints its help as misuse', () => {
  const { status, stderr } = spawnSync(process.execPath, [main], { encoding: 'utf8' });
  expect([status, stderr]).toEqual([2, expect.stringContaining('Usage: x-text')]);
});
