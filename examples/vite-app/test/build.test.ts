import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { beforeAll, expect, test } from 'vitest';
import { buildApp, root } from './build.js';

let shipped: string[];

beforeAll(async () => {
  const modules = (await buildApp()).flatMap((chunk) => Object.entries(chunk.modules));
  shipped = modules.filter(([, { renderedLength }]) => renderedLength > 0).map(([id]) => id);
});

test('ships the code to bind messages and format numbers', () => {
  expect(shipped).toContainEqual(expect.stringContaining('message-format/dist/java/load.js'));
  expect(shipped).toContainEqual(expect.stringContaining('number-format/dist/'));
});

test.each([
  ['parser of messages or choices', /(message|choice)-format\/dist\/.*(parse|scan)\.js/],
  ['reader of .properties', /resource-bundle\/dist\/(properties|decode)/],
  ['Locale class', /locale\/dist\/locale\.js/],
  ['date code', /date-format\//],
])('ships no %s', (_, unwanted) => {
  expect(shipped.filter((id) => unwanted.test(id))).toEqual([]);
});

test('type-checks', () => {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  expect(spawnSync(process.execPath, [tsc], { cwd: root, encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 });
});
