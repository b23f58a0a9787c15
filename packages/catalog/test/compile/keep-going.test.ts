// The expected texts are JDK 17's. runtime/jvm holds more of them against a live one.
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from './compile.js';

const keepGoing = { keepGoing: true };

test.each([
  ["L'objet {0}", 'Lobjet {0}'],
  ['{0} {1}', 'x {1}'],
  ['{0,choice,0#a}{0', 'base x'],
  ['{{0}}', 'base x'],
  ['{0,nombre}', 'base x'],
  ['{0,date,qq}', 'base x'],
  ['{nom}', 'base x'],
])('%s prints %s', async (pattern, text) => {
  const { load, errors } = compile({ 'M.properties': 'k=base {0}', 'M_fr.properties': `k=${pattern}` }, keepGoing);
  expect([errors, (await load('fr'))('k', ['x'])]).toEqual([[], text]);
});

test('a refused message gives way to its nearest sound parent, and the last one stays raw', async () => {
  const files = {
    'M.properties': "a=root\nb=It''s {0",
    'M_de.properties': 'a=de\nb={x}\nc={y',
    'M_de_AT.properties': 'a={\nb={\nc={z',
  };
  const t = await compile(files, keepGoing).load('de-AT');
  expect(['a', 'b', 'c'].map((key) => t(key))).toEqual(['de', "It''s {0", '{y']);
});

test('a choice works but for its faulty branch', async () => {
  const t = await compile({ 'M.properties': 'k={0,choice,0#none|1#{0,nombre}}' }, keepGoing).load('en');
  expect([t('k', [0]), t('k', [1])]).toEqual(['none', '{0,nombre}']);
});

const FAULTY = {
  'M.properties': 'a={0}\nb={0}\nc=fine',
  'M_fr.properties': "a=l'a {0}\nb={0\nown=seul {0}",
  'M_de.properties': 'c=gut\nb=\\u12',
  'M_pt-BR.properties': 'c=bom',
};

test('each fault is a warning, and is counted', async () => {
  const { warnings, keptGoing, load, list } = compile(FAULTY, keepGoing);
  expect(warnings.map(({ file, rule, severity }) => `${basename(file)} ${rule} ${severity}`)).toEqual([
    'M_de.properties malformed-escape warning',
    'M_fr.properties swallowed-placeholder warning',
    'M_fr.properties invalid-pattern warning',
    'M_pt-BR.properties file-name warning',
  ]);
  expect(keptGoing).toEqual({ asJava: 1, replaced: 1, leftOut: 2 });
  expect(list().filter((name) => name.endsWith('.js'))).toEqual(['fr.js', 'index.js', 'root.js']);
  expect([(await load('de'))('c'), (await load('fr'))('own', ['x'])]).toEqual(['fine', 'seul x']);
});

test('without the option, nothing is written', () => {
  const { errors, out } = compile(FAULTY);
  expect([errors.length, existsSync(out)]).toEqual([4, false]);
});

test('a bundle whose only file is unreadable has no keys, and stops no other', async () => {
  const { load, open } = compile({ 'M.properties': 'a=b', 'N.properties': 'a=\\u' }, { ...keepGoing, data: 'cldr' });
  expect((await load('en'))('a')).toBe('b');
  await expect((await open('N/index.js')).load('en')).rejects.toMatchObject({ code: 'MISSING_BUNDLE' });
});

test('a key that only a translation has says so in the locales that lack it', async () => {
  const { load } = compile({ 'M.properties': 'a=A', 'M_de.properties': 'b=B' }, { keepGoing: true });
  const t = await load('en');
  expect((await load('de')).by.b()).toBe('B');
  expect(() => t('b')).toThrow(/Only other translations have it/);
  expect(() => t('c')).toThrow(/for locale en$/);
  expect(await t.by).toBe(t.by);
});
