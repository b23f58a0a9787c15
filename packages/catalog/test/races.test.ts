// Another process acts at the worst moment: just after a draft is written. And no file can be given away.
import { compileBundles, fixBundles } from '@x/catalog';
import { chownSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { folderOf } from './check.js';

const interruptions = vi.hoisted(() => []);

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  const writeFileSync = (...args: Parameters<typeof fs.writeFileSync>) => {
    fs.writeFileSync(...args);
    interruptions.shift()?.();
  };
  const fchownSync = () => fs.fchownSync(-1, 0, 0);
  return { ...fs, writeFileSync, fchownSync };
});

test('a file that an editor saves during a fix keeps what was saved', () => {
  const folder = folderOf({ 'M.properties': "k=l'objet {0}" });
  const path = join(folder, 'M.properties');
  interruptions.push(() => writeFileSync(path, 'k=Saved {0}'));
  expect(fixBundles([folder])).toEqual({
    fixed: [],
    failed: [{ file: path, reason: expect.stringMatching(/changed/) }],
  });
  expect([readFileSync(path, 'utf8'), readdirSync(folder)]).toEqual(['k=Saved {0}', ['M.properties']]);
});

test('two fixes at once mend each file once', () => {
  const files = { 'M.properties': "k=l'objet {0}", 'M_fr.properties': "k=l'objet {0}" };
  const folder = folderOf(files);
  interruptions.push(() => fixBundles([folder]));
  fixBundles([folder]);
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual([
    "k=l''objet {0}",
    "k=l''objet {0}",
  ]);
});

test.each([
  ['compiles too', (folder: string, out: string) => compileBundles(folder, out)],
  ['removes the output', (_folder: string, out: string) => rmSync(out, { recursive: true })],
])('a compile ends well when another process %s', (_name, interrupt) => {
  const folder = folderOf({ 'M.properties': 'k=a' });
  const out = join(folder, 'out');
  interruptions.push(() => interrupt(folder, out));
  compileBundles(folder, out);
  expect(readdirSync(join(out, 'M')).sort()).toEqual([
    'index.d.ts',
    'index.d.ts.map',
    'index.js',
    'package.json',
    'root.d.ts',
    'root.js',
  ]);
});

test('of two sources that are compiled to one folder at once, the later is refused', () => {
  const folder = folderOf({ 'a/M.properties': 'k=first', 'b/M.properties': 'k=second' });
  const compile = (source: string) => compileBundles(join(folder, source), join(folder, 'out'));
  interruptions.push(() => compile('a'));
  expect(() => compile('b')).toThrow(expect.objectContaining({ code: 'OUTPUT_CONFLICT' }));
  expect(readFileSync(join(folder, 'out/M/root.js'), 'utf8')).toContain('first');
});

test.runIf(process.getuid?.() === 0)('a file that could not keep its owner is left, with a reason', () => {
  const folder = folderOf({ 'M.properties': "k=l'objet {0}" });
  chownSync(join(folder, 'M.properties'), 1234, 5678);
  expect(fixBundles([folder])).toMatchObject({ fixed: [], failed: [{ reason: expect.stringContaining('user 1234') }] });
  expect(readdirSync(folder)).toEqual(['M.properties']);
});
