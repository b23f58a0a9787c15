import { compileBundles } from '@x/catalog';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../check.js';
import { installCatalog } from '../type-check.js';

function projectOf(files: Record<string, object>, options = {}) {
  const manifests = Object.entries(files).map(([name, content]) => [name, JSON.stringify(content)]);
  const root = folderOf({ 'M.properties': 'k={0,number}', ...Object.fromEntries(manifests) });
  const compile = () => compileBundles(join(root, 'M.properties'), join(root, 'app/gen'), options);
  const { written } = compile();
  return { root, compile, written };
}

const RUNTIME = { '@x/catalog-runtime': '*' };
const COMPILER = { '@x/catalog': '*' };

test.each([
  [{ 'app/package.json': { dependencies: RUNTIME, devDependencies: COMPILER } }, '@x/catalog-runtime'],
  [{ 'package.json': { dependencies: RUNTIME }, 'app/package.json': {} }, '@x/catalog-runtime'],
  [{ 'package.json': { dependencies: RUNTIME }, 'app/package.json': { dependencies: COMPILER } }, '@x/catalog/runtime'],
  [{}, '@x/catalog/runtime'],
])('with %j, generated code imports %s', (files, entry) => {
  const code = projectOf(files).written.map((path) => readFileSync(path, 'utf8'));
  const imported = code.join('').matchAll(/from '(@x\/.*?)(\/engines|\/types)?'/g);
  expect(new Set([...imported].map(([, name]) => name))).toEqual(new Set([entry]));
});

test.each([{ type: 'commonjs' }, {}, { type: 'module' }])(
  'in a project with %j the modules load, without a warning',
  (manifest) => {
    const { root } = projectOf({ 'app/package.json': manifest }, { data: 'cldr', regions: true });
    installCatalog(root);
    const code =
      "import('./app/gen/M/index.js').then(({ load }) => load('en-IN')).then((t) => console.log(t('k', [1e6])))";
    const { stdout, stderr } = spawnSync(process.execPath, ['-e', code], { cwd: root, encoding: 'utf8' });
    expect([stdout, stderr]).toEqual(['10,00,000\n', '']);
  },
);

test("a generated package.json goes when it is needless, and the user's own stays", () => {
  const { root, compile } = projectOf({ 'app/package.json': {} });
  const path = join(root, 'app/gen/M/package.json');
  writeFileSync(join(root, 'app/package.json'), '{ "type": "module" }');
  expect(compile().removed).toEqual([path]);

  writeFileSync(join(root, 'app/package.json'), '{}');
  writeFileSync(path, '{ "type": "module", "name": "mine" }');
  compile();
  expect([readFileSync(path, 'utf8').includes('mine'), existsSync(join(root, 'app/gen/package.json'))]).toEqual([
    true,
    false,
  ]);
});
