import { createMessageSource } from '@x/catalog-runtime';
import { stringifyProperties } from '@x/resource-bundle';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compileBundles } from '@x/catalog';
import { expect, test } from 'vitest';
import { folderOf } from '../check.js';

const KEYS = [
  'cart',
  'cart.total',
  'cart.totals',
  'error.a',
  'error.b',
  'a.title',
  'menu.file.open',
  'userLabel',
  'step1',
  "Don't save & quit",
  'größe',
];

async function compileWith(files: Record<string, string | Uint8Array>, options = {}) {
  const bundle = stringifyProperties(Object.fromEntries(KEYS.map((key) => [key, `Text of ${KEYS.indexOf(key)}`])));
  const root = folderOf({ 'src/M.properties': bundle, 'src/empty.ts': '', ...files });
  const run = () => compileBundles(join(root, 'src'), join(root, 'src/out'), { root, usedIn: ['src'], ...options });
  // The second run has the output of the first among the sources.
  const { errors } = run() && run();
  const t = errors.length === 0 ? await (await import(join(root, 'src/out/M/index.js'))).load('en') : undefined;
  return { t, errors, root, kept: KEYS.filter((key) => t?.has(key)) };
}

test.each([
  ['a.ts', "t('cart.total', [1])", ['cart.total']],
  ['a.ts', "t.by['cart.total']([1]); t.by.step1(); t?.by.größe()", ['cart.total', 'step1', 'größe']],
  ['a.tsx', '<Message id="cart" />', ['cart']],
  ['a.vue', `<p :title="t('cart.total')">{{ t("step1") }}</p>`, ['cart.total', 'step1']],
  ['a.html', "{{ 'cart.totals' | t }}", ['cart.totals']],
  ['a.ts', 't(`error.${code}`)', ['error.a', 'error.b']],
  ['a.ts', "t('error.' + code); t('step' +\n  n)", ['error.a', 'error.b', 'step1']],
  ['a.ts', "const START = 'error.';", ['error.a', 'error.b']],
  [
    'a.ts',
    "const GROUP = 'error', OTHER = 'cart'; t(`${GROUP}.${code}`); t(`${OTHER}`)",
    ['cart', 'error.a', 'error.b'],
  ],
  ['a.ts', "const start = 'step'; t(start + n)", ['step1']],
  ['a.ts', "t(['error', code].join('.'))", ['error.a', 'error.b']],
  ['a.ts', 't(`${bar}.file.${item}`)', ['menu.file.open']],
  ['a.ts', 't(`${field}Label`); `${n}s`', ['userLabel']],
  ['a.ts', 'const m = t.by; m.step1()', ['step1']],
  ['a.svelte', '<Message id="error.{code}" />', ['error.a', 'error.b']],
  ['a.ts', 't(`${section}.title`)', ['a.title']],
  ['a.ts', "t(section + '.title')", ['a.title']],
  ['a.ts', "t('Don\\'t save & quit'); t('gr\\u00f6\\xdfe')", ["Don't save & quit", 'größe']],
  ['a.tsx', '<Message id="Don&apos;t save &amp; quit" />', ["Don't save & quit"]],
  ['a.ts', "t(`${key}`); t(key + ''); t('Don t save quit'); shopping.cart; carts", []],
])('%s with %s keeps %j', async (name, code, kept) => {
  expect((await compileWith({ [`src/${name}`]: code })).kept).toEqual(kept);
});

test('what is no source keeps nothing', async () => {
  const files = {
    'src/a.png': '\0 cart',
    'src/node_modules/a.js': 'cart',
    'src/a.test.ts': 'cart',
    'other.ts': 'cart',
  };
  expect((await compileWith(files, { usedIn: ['src', '!**/*.test.ts'] })).kept).toEqual([]);
});

test('what Git ignores keeps nothing, unless a glob names it', async () => {
  const files = {
    '.gitignore': 'static/',
    'src/static/built.js': 'cart',
    'src/.gitignore': '/api',
    'src/api/a.ts': 'step1',
  };
  expect((await compileWith(files)).kept).toEqual([]);
  expect((await compileWith(files, { usedIn: ['src', 'src/api/*.ts'] })).kept).toEqual(['step1']);
});

test('a folder beside the project has no packages and no bundles searched either', async () => {
  const shared = folderOf({ 'a.ts': 'step1', 'node_modules/z/i.js': 'cart', 'N.properties': 'cart.total=x' });
  for (const glob of [`../${basename(shared)}`, shared]) {
    expect((await compileWith({}, { usedIn: [glob] })).kept).toEqual(['step1']);
  }
});

test('keys adds to those in use, and still leaves keys out', async () => {
  const { kept } = await compileWith({ 'src/a.ts': 'cart step1' }, { keys: ['error.*', '!error.b', '!step1'] });
  expect(kept).toEqual(['cart', 'error.a']);
});

test('the types offer the keys that are left out, and asking for one names the option', async () => {
  const { t, root } = await compileWith({ 'src/a.ts': 'cart' });
  expect(readFileSync(join(root, 'src/out/M/index.d.ts'), 'utf8')).toContain('"cart.total": [];');
  const refusal = expect.objectContaining({ code: 'MISSING_KEY', message: expect.stringContaining('usedIn') });
  expect(() => t('cart.total')).toThrow(refusal);
  expect(() => createMessageSource(t).getMessage('cart.total')).toThrow(refusal);
  expect(() => t.by['cart.total']()).toThrow(refusal);
});

test('a fault stops the build only in a key that is used', async () => {
  const files = { 'src/M_de.properties': 'step1={' };
  expect((await compileWith(files)).errors).toEqual([]);
  expect((await compileWith({ ...files, 'src/a.ts': 'step1' })).errors).toMatchObject([{ rule: 'invalid-pattern' }]);
});

test('globs that match nothing are refused', async () => {
  await expect(compileWith({}, { usedIn: ['app/**/*.ts'] })).rejects.toMatchObject({ code: 'NO_SOURCES' });
});

test('a message source needs keys for its codes, also with keepGoing', async () => {
  const files = { 'src/a.ts': "\nimport { createMessageSource } from '@x/catalog-runtime';" };
  await expect(compileWith(files, { keepGoing: true, keys: ['!cart'] })).rejects.toMatchObject({
    code: 'UNLISTED_CODES',
    message: expect.stringContaining('a.ts:2: '),
  });
  expect((await compileWith(files, { keys: ['error.*'] })).kept).toEqual(['error.a', 'error.b']);
});
