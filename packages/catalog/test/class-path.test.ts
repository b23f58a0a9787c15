import { checkBundles, compileBundles } from '@x/catalog';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, folderOf } from './check.js';

const FILES = {
  'res/com/M.properties': "a=It's\nb=Two {0}",
  'lang/com/M_de.properties': "a=Geht's",
  'lang/com/M_fr.properties': 'a=Un\nb=Deux {1}',
};
const classPath = [['lang', 'res']];

test('the files of a group are one bundle, named for the folder of the base file, whose overrides reach all', async () => {
  const root = folderOf(FILES);
  const overrides = [{ files: 'res/com/M', rawWithoutArguments: true }];
  const out = join(root, 'out');
  expect(compileBundles(root, out, { root, classPath, overrides, keepGoing: true }).bundles).toBe(1);
  expect(readdirSync(out)).toEqual(['res']);
  const t = await (await import(join(out, 'res/com/M/index.js'))).load('de');
  expect([t('a'), t('b', ['x'])]).toEqual(["Geht's", 'Two x']);
});

test('a translation is held against its base file, also where only its own folder or file is named', () => {
  const root = folderOf(FILES);
  for (const path of ['.', 'lang', 'lang/com/M_fr.properties']) {
    const { findings, bundles } = checkBundles([join(root, path)], { root, classPath });
    expect([bundles, findings.filter(({ rule }) => rule === 'unknown-argument').length]).toEqual([1, 1]);
  }
  const { written } = compileBundles(join(root, 'lang'), join(root, 'out'), { root, classPath, keepGoing: true });
  expect(written).toContain(join(root, 'out/com/M/root.js'));
});

test('one folder of a group may lie inside another', () => {
  const root = folderOf({ 'res/M.properties': 'a=One', 'res/lang/M_de.properties': 'a=Eins' });
  expect(checkBundles([root], { root, classPath: [['res', 'res/lang']] })).toMatchObject({ bundles: 1, files: 2 });
});

test.each([
  [[['res', 'gone']], /no folder .*gone, which classPath names/],
  [
    [
      ['res', 'lang'],
      ['res', 'other'],
    ],
    /named once/,
  ],
  [['res', 'lang'], /Each group of classPath/],
])('%j is refused', (given, message) => {
  const root = folderOf(FILES);
  expect(() => checkBundles([root], { root, classPath: given })).toThrow(message);
});

test('a locale on offer that has no text at all is a finding, for the checker and the compiler', () => {
  const files = { 'M_de.properties': 'a=Eins', 'M_fr.properties': '# To do' };
  expect(check(files)).toEqual(['M_fr.properties:1:1 empty-locale']);
  expect(check({ ...files, 'M.properties': 'a=One' }, { locales: ['ja', 'fr'], off: ['missing-key'] })).toEqual([]);
  const root = folderOf(files);
  expect(compileBundles(root, join(root, 'out'), { locales: ['en', 'de'] }).warnings).toMatchObject([
    {
      rule: 'empty-locale',
      message: expect.stringContaining('offers en,'),
      mend: expect.stringContaining('classPath'),
    },
  ]);
});
