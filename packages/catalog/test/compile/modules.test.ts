import { compileBundles } from '@x/catalog';
import { stringifyProperties } from '@x/resource-bundle';
import fc from 'fast-check';
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compile } from './compile.js';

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

  const CLDR = { data: 'cldr', locales: ['en-US'] };
  test.each([
    ['plain', {}, ''],
    ['<b>plain</b>', {}, 'markupRenderer'],
    ['{0}', {}, 'javaDateType javaSyntax numberType plainNodes'],
    ['{0}', { plainDates: false }, 'javaSyntax numberType plainNodes'],
    ['{0,choice,0#a|1#{1,time}}', {}, 'choiceNodes javaSyntax javaTimeOfDayType'],
    ['{d,date}', { syntax: 'icu' }, 'dateType icuSyntax'],
    ['{0,number,compact_short}', {}, 'compactType javaSyntax numberType'],
    ['{0,iso_date}', {}, 'javaSyntax javaTimeTypes'],
    ['{0,own}', { customTypes: ['own'] }, 'javaSyntax'],
    ['{a,select,other{b}}', { syntax: 'icu' }, 'icuSyntax selectNodes'],
    ['{a,select,other{{n,plural,other{b}}}}', { syntax: 'icu' }, 'hostPlurals icuSyntax pluralNodes'],
    ['{n,plural,other{#}}', { syntax: 'icu' }, 'countNodes hostPlurals icuSyntax numberType'],
    ['{n,plural,other{{n,number}}}', { syntax: 'icu' }, 'hostPlurals icuSyntax numberType pluralNodes'],
    ['{n,spellout}', { syntax: 'icu' }, 'icuSyntax openRecords ruleBasedTypes'],
    ['{n,number,::unit/meter}', { syntax: 'icu' }, 'icuSyntax numberType openRecords unitType'],
    ['{min}', { syntax: 'bean-validation' }, 'beanValidationSyntax'],
    [
      '{n,plural,other{#}}',
      { ...CLDR, syntax: 'icu' },
      'countNodes icuSyntax plainNumberEngine resolvedNumbers resolvedPlurals',
    ],
    ['{0,number,currency}', CLDR, 'javaSymbolEngine javaSyntax plainNumberEngine resolvedFullNumbers'],
    [
      '{n,number,currency}',
      { ...CLDR, syntax: 'icu' },
      'icuSymbolEngine icuSyntax plainNumberEngine resolvedFullNumbers',
    ],
    ['{0,number,percent}', CLDR, 'fixedNumberEngine javaSyntax resolvedNumbers'],
    ['{0,number,0.0E0}', CLDR, 'exponentEngine javaSymbolEngine javaSyntax resolvedFullNumbers'],
    ['{0,date}', CLDR, 'javaSyntax resolvedDateType'],
    ['{0,date,w z}', CLDR, 'calendarEngine javaSyntax resolvedDateType zoneEngine'],
  ] as const)('import only what %s needs with %j', (pattern, options, names) => {
    const { read, list } = compile({ 'M.properties': `k=${pattern}` }, options);
    const code = read(`M/${list().find((name) => /^(root|en_US)\.js$/.test(name))}`);
    const imports = [...code.matchAll(/^import { (.*) } from '(.*)'/gm)];
    const imported = imports.flatMap(([, members]) => members!.split(', '));
    expect(
      imported
        .filter((name) => !/createCatalog|patternEngine/.test(name))
        .sort()
        .join(' '),
    ).toBe(names);
    for (const [, , from] of imports) expect(from).toMatch(/^@x\/catalog\/runtime/);
  });

  test('hold only the keys that are asked for, whatever is wrong with the others', async () => {
    const files = { 'M.properties': 'ui.a=A\nui.secret=S\nlog.b={0', 'M_de.properties': 'ui.a=Ä\nlog.c=C' };
    const { load, read, errors } = compile(files, { keys: ['ui.*', '!*.secret'] });
    expect([errors, (await load('de'))('ui.a')]).toEqual([[], 'Ä']);
    expect(read('M/de.js') + read('M/index.d.ts')).not.toMatch(/secret|log\./);
  });

  test('read each file in the syntax of its override', async () => {
    const { open } = compile(
      { 'J.properties': "k=It''s {0}", 'W.properties': "k=It's ${user.name}", 'T.properties': "k=It''s {0" },
      {
        overrides: [
          { files: 'W.properties', syntax: 'wicket' },
          { files: 'T*', syntax: 'text' },
        ],
      },
    );
    const text = async (name, args) => (await (await open(`${name}/index.js`)).load('en'))('k', args);
    expect(await text('J', ['Ana'])).toBe("It's Ana");
    expect(await text('W', { user: { name: 'Ana' } })).toBe("It's Ana");
    expect(await text('T')).toBe("It''s {0");
  });

  test("fill a Bean Validation reference with the locale's text, even from a key that is left out", async () => {
    const files = { 'M.properties': 'k={too.long}: {max}\ntoo.long=Too long', 'M_de.properties': 'too.long=Zu lang' };
    const { load } = compile(files, { syntax: 'bean-validation', keys: ['k'] });
    expect((await load('en'))('k', { max: 1000 })).toBe('Too long: 1000');
    expect((await load('de'))('k', { max: 1000 })).toBe('Zu lang: 1000');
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
    const options = { syntax: 'text' } as const;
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
      'index.d.ts index.d.ts.map index.js package.json pt_BR.d.ts pt_BR.js root.d.ts root.js',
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
    expect([errors.length, written.length]).toEqual([0, 6]);
  });

  test("loses the modules of a locale that is gone, and none of the user's files", () => {
    const { folder, out, again } = compile({ 'M.properties': '', 'M_de.properties': '', 'out/M/own.js': '' });
    rmSync(join(folder, 'M_de.properties'));
    again();
    expect(readdirSync(join(out, 'M')).sort().join(' ')).toBe(
      'index.d.ts index.d.ts.map index.js own.js package.json root.d.ts root.js',
    );
  });

  test("loses the output of a bundle that is gone, with its folders, and keeps the user's files", () => {
    const files = { 'M.properties': '', 'a/b/N.properties': '', 'c/O.properties': '', 'out/c/O/own.js': '' };
    const { folder, again, list } = compile(files);
    rmSync(join(folder, 'a'), { recursive: true });
    rmSync(join(folder, 'c/O.properties'));
    expect(again().removed).toHaveLength(12);
    expect([list(''), list('c/O')]).toEqual([['M', 'c'], ['own.js']]);
  });

  test('keeps what another run wrote, from another folder or from files that this one excludes', () => {
    const { folder, out, list } = compile({ 'a/M.properties': '', 'a/N.properties': '', 'b/O.properties': '' });
    rmSync(out, { recursive: true });
    compileBundles(join(folder, 'b'), out);
    rmSync(join(folder, 'b'), { recursive: true });
    compileBundles(join(folder, 'a'), out, { exclude: ['M*'] });
    compileBundles(join(folder, 'a'), out, { exclude: ['N*'] });
    expect(list('')).toEqual(['M', 'N', 'O']);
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
