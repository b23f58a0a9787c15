import { type CatalogOptions, compileBundles } from '@x/catalog';
import { stringifyProperties } from '@x/resource-bundle';
import fc from 'fast-check';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderOf } from './check.js';

function compile(files: Record<string, string>, options?: CatalogOptions) {
  const folder = folderOf(files);
  const out = join(folder, 'out');
  const again = () => compileBundles(folder, out, options);
  const read = (name: string) => readFileSync(join(out, name), 'utf8');
  return { ...again(), again, folder, out, read, open: (name = 'M/index.js') => import(join(out, name)) };
}

describe('the modules', () => {
  const FILES = {
    'M.properties': "a=root\nb=root\nc=It''s {0,number,#,##0.0}",
    'M_de.properties': 'a=de\nb=de',
    'M_de_AT.properties': 'a=at',
    'M_iw.properties': 'a=iw',
    'M_zh_TW.properties': 'a=tw',
    'M_no.properties': 'a=no',
  };

  test.each([
    ['de-AT', 'at', 'de'],
    ['de_CH', 'de', 'de'],
    ['he-IL', 'iw', 'root'],
    ['zh-Hant', 'tw', 'root'],
    ['nb', 'no', 'root'],
    ['fr', 'root', 'root'],
  ])("follow Java's chain for %s", async (locale, a, b) => {
    const messages = await (await compile(FILES).open()).load(locale);
    expect([messages('a'), messages('b')]).toEqual([a, b]);
  });

  test('format in the locale that was asked for', async () => {
    const { load, locales } = await compile(FILES).open();
    expect(locales).toEqual(['de', 'de-AT', 'he', 'no', 'zh-TW']);
    expect((await load('de'))('c', [1234.56])).toBe("It's 1.234,6");
    expect((await load('pt-BR', { fallbackLocale: 'de' }))('a')).toBe('de');
    expect((await load('pt-BR'))('c', [0.5])).toBe("It's 0,5");
  });

  test('of one locale stand alone', async () => {
    const compiled = compile(FILES);
    const messages = (await compiled.open('M/de_AT.js')).default();
    expect([messages('b'), messages('c', [0.5]), messages.has('c'), messages.has('z')]).toEqual([
      ...['de', "It's 0,5", true, false],
    ]);
    expect(messages.toParts('a')).toEqual([{ type: 'literal', value: 'at' }]);
    expect(() => messages('z')).toThrow(expect.objectContaining({ code: 'MISSING_KEY', key: 'z', baseName: 'M' }));
    expect(compiled.read('M/de_AT.js')).not.toMatch(/from ["']\./);
  });

  test('without a base file, refuse a locale that has none', async () => {
    const { load } = await compile({ 'M_de.properties': 'a=de' }).open();
    await expect(load('fr')).rejects.toMatchObject({ code: 'MISSING_BUNDLE' });
  });

  test.each([
    ['plain', {}, ''],
    ['{0}', {}, 'loadMessage numberType'],
    ['{0,choice,0#a|1#b}', {}, 'loadMessage'],
    ['{0,choice,0#a|1#{1,time}}', {}, 'loadMessage timeType'],
    ['{0,list}', {}, 'loadMessage listType'],
    ['{0,number,compact_short}', {}, 'loadMessage compactType numberType'],
    ['{0,iso_date}', {}, 'loadMessage javaTimeTypes'],
    ['{0,own}', { customTypes: ['own'] }, 'loadMessage'],
    ['{a,select,other{b}}', { syntax: 'icu' }, 'loadIcuMessage'],
    ['{n,plural,one{#}other{#}}', { syntax: 'icu' }, 'numberType loadIcuMessage'],
    ['{n,number,::compact-short}', { syntax: 'icu' }, 'numberType loadIcuMessage skeletonType'],
  ] as const)('import only what %s needs', (pattern, options, names) => {
    const code = compile({ 'M.properties': `k=${pattern}` }, options).read('M/root.js');
    const imported = [...code.matchAll(/{ (.*) } from '@x\/message-format/g)].flatMap(([, list]) => list!.split(', '));
    expect(imported.join(' ')).toBe(names);
  });

  test('take a date for a plain argument that another locale uses as one', async () => {
    const { load } = await compile({ 'M.properties': 'k={0,time}', 'M_de.properties': 'k={0}' }).open();
    expect((await load('de', { timeZone: 'Asia/Tokyo' }))('k', [new Date(0)])).toBe('01.01.70, 09:00');
  });

  test("take types of one's own", async () => {
    const { load } = await compile({ 'M.properties': 'k={0,upper}' }, { customTypes: ['upper'] }).open();
    const types = { upper: () => (text: string) => text.toUpperCase() };
    expect((await load('en', { types }))('k', ['hi'])).toBe('HI');
  });

  test("keep the text of a message without arguments, with Spring's habit", async () => {
    const { load } = await compile({ 'M.properties': "k=It's {min}" }, { rawWithoutArguments: true }).open();
    expect((await load('en'))('k')).toBe("It's {min}");
  });

  test('keep any key and any text as text', async () => {
    const nasty = ['__proto__', '</script><!--', '*/ throw 1 /*', '`${a}`', '"\'\\', '\u2028\n', '\uD800', '@x/format'];
    const texts = [...nasty, ...fc.sample(fc.string({ unit: 'binary' }))];
    const entries = new Map(texts.map((text) => [text, text]));
    const options = { rawWithoutArguments: true };
    const compiled = compile({ 'M.properties': stringifyProperties(entries) }, options);
    const messages = await (await compiled.open()).load('en');
    expect(texts.map((text) => messages(text))).toEqual(texts);
    expect(compiled.read('M/root.js')).not.toMatch(/<\/script|<!--/);
    expect(compiled.read('M/index.d.ts')).not.toContain('*/ throw');
  });
});

describe('the output folder', () => {
  test('mirrors the folders of the bundles', () => {
    const { out } = compile({ 'com/acme/M.properties': '', 'com/acme/M_pt_BR.properties': '', 'N.properties': '' });
    expect(readdirSync(out).sort()).toEqual(['N', 'com']);
    expect(readdirSync(join(out, 'com/acme/M')).sort().join(' ')).toBe(
      'index.d.ts index.js pt_BR.d.ts pt_BR.js root.d.ts root.js',
    );
  });

  test.each([
    [{ 'N.properties': 'a={0' }, [], 'invalid-pattern'],
    [{ 'N.properties': 'a={0' }, ['invalid-pattern'], 'invalid-pattern'],
    [{ 'M_fr.properties': "a=l'a {0}" }, [], 'swallowed-placeholder'],
    [{ 'M_pt-BR.properties': 'a={0}' }, [], 'file-name'],
  ] as const)('is not made after an error in %j', (files, off, rule) => {
    const { errors, written, out } = compile({ 'M.properties': 'a={0}', ...files }, { off });
    expect({ errors, written, exists: existsSync(out) }).toMatchObject({
      errors: [{ rule }],
      written: [],
      exists: false,
    });
  });

  test('is made despite warnings, and errors that are switched off', () => {
    const { errors, written } = compile({ 'M.properties': "a=l'a {0}\nb=It's" }, { off: ['swallowed-placeholder'] });
    expect([errors.length, written.length]).toEqual([0, 4]);
  });

  test("loses the modules of a locale that is gone, and none of the user's files", () => {
    const { folder, out, again } = compile({ 'M.properties': '', 'M_de.properties': '', 'out/M/own.js': '' });
    rmSync(join(folder, 'M_de.properties'));
    again();
    expect(readdirSync(join(out, 'M')).sort().join(' ')).toBe('index.d.ts index.js own.js root.d.ts root.js');
  });

  test("is left as it is if a file of the user's is in the way", () => {
    const { folder, out, again, read } = compile({ 'M.properties': 'a=1' });
    const before = read('M/index.d.ts');
    writeFileSync(join(folder, 'M.properties'), 'b=2');
    writeFileSync(join(out, 'M/root.js'), 'mine');
    expect(again).toThrow(expect.objectContaining({ code: 'FOREIGN_FILE' }));
    expect([read('M/root.js'), read('M/index.d.ts')]).toEqual(['mine', before]);
  });
});
