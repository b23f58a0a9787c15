import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { beforeAll, expect, test } from 'vitest';
import { listEntries, listPackages } from '../../../tools/build/src/workspace.js';
import { buildApp, root } from './build.js';

let shipped: string[];

beforeAll(async () => {
  // From the packages' source, whose files tell what each piece of code is for.
  const entries = listPackages().flatMap(listEntries);
  const alias = entries.map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source }));
  const modules = (await buildApp(undefined, { resolve: { alias } })).flatMap((chunk) => Object.entries(chunk.modules));
  shipped = modules.filter(([, { renderedLength }]) => renderedLength > 0).map(([id]) => id);
});

test('ships the code to bind messages and format numbers', () => {
  expect(shipped).toContainEqual(expect.stringContaining('message-format/src/'));
  expect(shipped).toContainEqual(expect.stringContaining('number-format/src/'));
});

test.each([
  ['parser of messages or choices', /(message|choice)-format\/src\/.*(parse|scan)\.ts/],
  ['parser of number or date patterns', /(number|date)-format\/src\/pattern\/parse\.ts/],
  ['probing of Intl', /from-intl/],
  ['reader of .properties', /resource-bundle\/src\/(properties|decode)/],
  ['Locale class', /locale\/src\/locale\.ts/],
  ['renderer of markup', /build-nodes\.ts/],
])('ships no %s', (_, unwanted) => {
  expect(shipped.filter((id) => unwanted.test(id))).toEqual([]);
});

test('ships only the keys that the page uses', async () => {
  const code = (await buildApp()).map((chunk) => chunk.code).join();
  expect(code).toContain('label.count');
  expect(code).not.toContain('mail.subject');
});

test('type-checks', () => {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  expect(spawnSync(process.execPath, [tsc], { cwd: root, encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 });
});
