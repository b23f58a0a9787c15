import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderOf } from '../../resource-bundle/test/folder.js';
import { enter, start, xText } from './x-text.js';

test('writes modules that run', async () => {
  const folder = folderOf({ 'M.properties': 'hi=Hi {who}', 'M_de.properties': 'hi=Hallo {who}' });
  const out = join(folder, 'out');
  expect(await xText('compile', folder, '--out', out, '--syntax', 'icu')).toEqual({
    exitCode: 0,
    stdout: `Compiled 1 bundle to 8 files in ${out}\n`,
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
    stderr: expect.stringMatching(/N\.properties:1:3: error: .*nothing was written.*--keep-going\n$/s),
  });
  expect(existsSync(join(folder, 'out'))).toBe(false);
});

test('an output folder that is absent from the call, or is a file, is misuse', async () => {
  const folder = folderOf({ 'M.properties': 'a=1' });
  const misuse = { exitCode: 2, stderr: expect.stringMatching(/^error: /) };
  expect(await xText('compile', folder)).toMatchObject(misuse);
  expect(await xText('compile', folder, '--out', join(folder, 'M.properties'))).toMatchObject(misuse);
});

test('--keep-going makes each fault a warning, and counts them', async () => {
  const folder = enter({
    'M.properties': 'a=A {0}\nb=B {0}',
    'M_et.properties': "a={{0}}\nb=l'b {0}",
    'M_fr.properties': Buffer.from('a=1', 'utf16le'),
  });
  const { exitCode, stdout, stderr } = await xText('compile', '.', '--out', 'out', '--keep-going');
  expect([exitCode, stderr.match(/: (warning|error): /g)]).toEqual([0, Array(3).fill(': warning: ')]);
  expect(stdout).toMatch(
    /^Kept going, with 3 warnings: 1 message printed as in Java, 1 message replaced.* 1 file left out\n/,
  );
  const t = await (await import(join(folder, 'out/M/index.js'))).load('et');
  expect([t('a', [1]), t('b', [1])]).toEqual(['A 1', 'lb {0}']);
});

test('takes all from the config, but for what the flags say', async () => {
  const folder = enter({
    'x-text.config.json': '{ "source": "res", "out": "gen", "keepGoing": true, "keys": ["a.*"] }',
    'res/M.properties': 'a.x=1\nb.x=2\nb.y={',
  });
  expect(await xText('compile', '--keys', 'b.*', '--no-keep-going')).toMatchObject({ exitCode: 1 });
  expect(await xText('compile', '--keys', 'b.*')).toMatchObject({ exitCode: 0 });
  const t = await (await import(join(folder, 'gen/M/index.js'))).load('en');
  expect([t.has('a.x'), t.has('b.x')]).toEqual([false, true]);
});

test('--watch follows edits, new and deleted bundles and the config, and outlives mistakes', async () => {
  enter({ 'x-text.config.json': '{ "source": "res", "out": "gen" }', 'res/M.properties': 'k=first' });
  const stopper = new AbortController();
  onTestFinished(() => stopper.abort());
  const { written, exit } = start(['compile', '--watch'], stopper.signal);
  const until = (isDone: () => boolean) => vi.waitUntil(isDone, { timeout: 20_000 });
  const holds = (path: string, text: string) => existsSync(path) && readFileSync(path, 'utf8').includes(text);

  await until(() => holds('gen/M/root.js', 'first'));
  writeFileSync('res/M.properties', 'k={second}');
  await until(() => written.stderr.includes('nothing was written'));
  writeFileSync('x-text.config.json', '{');
  await until(() => written.stderr.includes('not JSON'));
  writeFileSync('x-text.config.json', '{ "source": "res", "out": "gen", "syntax": "text" }');
  await until(() => holds('gen/M/root.js', '{second}'));
  mkdirSync('res/sub');
  writeFileSync('res/sub/N.properties', 'k=third');
  rmSync('res/M.properties');
  await until(() => holds('gen/sub/N/root.js', 'third') && !existsSync('gen/M/root.js'));
  stopper.abort();
  expect(await exit).toBe(0);
}, 60_000);

test('--watch follows the sources of --used-in', async () => {
  enter({ 'res/M.properties': 'a=first\nb=second', 'src/a.ts': "t('a')" });
  const stopper = new AbortController();
  onTestFinished(() => stopper.abort());
  const { exit } = start(
    ['compile', 'res', '--out', 'src/gen', '--used-in', 'src/*.{ts,vue}', '--watch'],
    stopper.signal,
  );
  const texts = () =>
    existsSync('src/gen/M/root.js') ? readFileSync('src/gen/M/root.js', 'utf8').match(/first|second/g) : [];
  const until = (expected: string[]) => vi.waitFor(() => expect(texts()).toEqual(expected), { timeout: 20_000 });

  await until(['first']);
  writeFileSync('src/b.vue', "{{ t('b') }}");
  await until(['first', 'second']);
  writeFileSync('src/a.ts', '');
  await until(['second']);
  stopper.abort();
  expect(await exit).toBe(0);
}, 60_000);
