import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../../resource-bundle/test/folder.js';
import { run } from '../src/run.js';
import { xText } from './x-text.js';

const BROKEN = { 'M.properties': 'item=The item {0}', 'M_fr.properties': "\nitem=l'objet {0}" };

test('reports the place, the rule, the line with a caret and the mend', async () => {
  const folder = folderOf(BROKEN);
  expect(await xText('check', folder)).toEqual({
    exitCode: 1,
    stderr: '',
    stdout: `${join(folder, 'M_fr.properties')}:2:7: error: This apostrophe starts a quotation, so {0} is printed as text [swallowed-placeholder]
    item=l'objet {0}
          ^
  mend: Write '' for an apostrophe, or use ’

1 error and 0 warnings in 2 files of 1 bundle
`,
  });
});

test('--format json prints one document', async () => {
  const { exitCode, stdout } = await xText('check', folderOf(BROKEN), '--format', 'json');
  expect([exitCode, JSON.parse(stdout)]).toMatchObject([
    1,
    { files: 2, bundles: 1, errors: 1, warnings: 0, findings: [{ line: 2, column: 7, keys: ['item'] }] },
  ]);
});

test.each([
  ['a=Fine {0}', [], 0],
  ["a=It's", [], 1],
  ["a=It's", ['--errors-only'], 0],
  ["a=It's", ['--spring'], 0],
  ["a=It's\na=It's", ['--off', 'lost-apostrophe'], 1],
  ["a=It's\na=It's", ['--off', 'lost-apostrophe,duplicate-key'], 0],
  ["a=It's\na=It's", ['--off', 'lost-apostrophe', '--off', 'duplicate-key'], 0],
  ['a={who}', [], 1],
  ['a={who}', ['--syntax', 'icu'], 0],
  ['a={0,own}', ['--custom-type', 'own'], 0],
  ['a={n,plural,other{#}}', ['--syntax', 'icu', '--base-locale', 'ja'], 0],
])('%j with %j exits with %i', async (text, flags, exitCode) => {
  expect(await xText('check', folderOf({ 'M.properties': text }), ...flags)).toMatchObject({ exitCode, stderr: '' });
});

test.each([
  [['--off', 'nope'], /^error: Each item of off must be one of .* but is "nope"\n$/],
  [['--syntax', 'nope'], /Allowed choices are java, icu/],
  [['no/such/folder'], /^error: There is no file or folder no\/such\/folder\n$/],
  [['--exclude', 'M*'], /^error: There is no bundle in/],
])('%j is misuse', async (args, message) => {
  const stderr = expect.stringMatching(message);
  expect(await xText('check', folderOf(BROKEN), ...args)).toEqual({ exitCode: 2, stdout: '', stderr });
});

test('a terminal gets colour', async () => {
  let printed = '';
  const output = { write: (text: string) => void (printed += text), hasColor: true };
  await run(['check', folderOf(BROKEN)], { stdout: output, stderr: output });
  expect(printed).toContain('\x1B[31merror:\x1B[0m');
});
