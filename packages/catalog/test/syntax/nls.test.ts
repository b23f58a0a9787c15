import { fixBundles } from '@x/catalog';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf, pointed } from '../check.js';
import { compile } from '../compile/compile.js';

const nls = { syntax: 'nls' } as const;

test('a text that has nothing to bind is the field as it is', async () => {
  const files = {
    'M.properties': "field=Pick 'a' or {b}\nbound=Can't read {0}",
    'M_fr.properties': "bound=C''est 'ça'",
  };
  const { load, read } = compile(files, nls);
  const [en, fr] = [await load('en'), await load('fr')];
  expect([en('field'), en('bound', [1234567]), fr('bound', [1])]).toEqual([
    "Pick 'a' or {b}",
    "Can't read 1234567",
    "C'est ça",
  ]);
  expect(read('M/index.d.ts')).toContain('"bound": [args: readonly [x.PlainArgument]]');
});

test.each([
  ["l'objet {0}", []],
  ["l''objet {0} n''est", []],
  ["l'objet {0} n'est", ["swallowed-placeholder 'obj"]],
  ["'{0}'", ["swallowed-placeholder '{0}"]],
  ["{0} l'a n'a", ["lost-apostrophe 'a n"]],
  ['{0,number}', ['invalid-pattern {0,n']],
  ['{0} {1}', ['unknown-argument {1}']],
])('the translation %s has %j', (translation, findings) => {
  expect(pointed('Open {0}', ['fr', translation], nls)).toEqual(findings);
});

test('apostrophes that quote by chance are mended', () => {
  const folder = folderOf({ 'M.properties': "k=l'objet {0} n'est" });
  fixBundles([folder], nls);
  expect(readFileSync(join(folder, 'M.properties'), 'utf8')).toBe("k=l''objet {0} n''est");
});
