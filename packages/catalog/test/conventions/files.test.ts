import { checkBundles, fixBundles, suggestConfig } from '@x/catalog';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, folderOf } from '../check.js';
import { compile } from '../compile/compile.js';

const latin1 = (text: string) => Buffer.from(text, 'latin1');

describe('a stray byte in a UTF-8 file', () => {
  const mixed = (apostrophe: string) =>
    Buffer.concat([
      Buffer.from(`a=Grüße l${apostrophe}été {0}\n`),
      latin1(`b=l${apostrophe}\xE9t\xE9 {0}\n`),
      Buffer.from('c=日本'),
    ]);

  test.each([[{}], [{ encoding: 'UTF-8' }]])('has the finding, and spoils no other line, with %j', async (options) => {
    const files = { 'M.properties': mixed("''") };
    expect(check(files, options)).toEqual(['M.properties:2:6 legacy-encoding']);
    const t = await compile(files, options).load('en');
    expect([t('a', [1]), t('b', [2]), t('c')]).toEqual(["Grüße l'été 1", "l'été 2", '日本']);
  });

  test.each([[{}], [{ encoding: 'UTF-8' }]])('stays when the file is mended, with %j', (options) => {
    const folder = folderOf({ 'M.properties': mixed("'") });
    expect(fixBundles([folder], options).fixed).toHaveLength(2);
    expect(readFileSync(join(folder, 'M.properties'))).toEqual(mixed("''"));
  });
});

describe('a misnamed file', () => {
  test.each(['M_de.PROPERTIES', 'M_de.Properties', 'M_de.properties.txt'])(
    '%s is a finding, and stops no compile',
    async (name) => {
      const files = { 'M.properties': 'k=Hi', [name]: 'k={' };
      expect(check(files)).toEqual([`${name}:1:1 file-ending`]);
      const { errors, warnings, load } = compile(files);
      expect([errors, warnings]).toMatchObject([[], [{ mend: 'Rename it to M_de.properties' }]]);
      expect((await load('de'))('k')).toBe('Hi');
    },
  );

  test('is passed over where it is a copy, or of no bundle', () => {
    const folder = folderOf({ 'M.properties': 'k=Hi', 'M.properties.txt': 'k=Hi', 'OLD.PROPERTIES': 'k=Hi' });
    expect(checkBundles([folder])).toMatchObject({ findings: [], files: 1, bundles: 1 });
  });
});

// No jar of Play's is at hand: the grammar is from recollection of its parser.
describe("Play's files", () => {
  const files = {
    'conf/messages': "# A comment\nhi = It''s {0}  \nlong=a \\\n b\\nc \\\\ \\: \\u00e9\nonly=Base",
    'conf/messages.pt': 'hi=Olá {0}\r\nonly=Português\r\n',
    'conf/messages.pt-BR': 'hi=Oi {0}',
    'conf/messages.json': '{}',
    'app/messages': 'not a bundle',
    'ui/conf/messages.ts': 'export {};',
  };

  test('are a bundle, in the grammar of Play', async () => {
    const { open, bundles } = compile(files);
    const { load, locales } = await open('conf/messages/index.js');
    expect([bundles, locales]).toEqual([1, ['pt', 'pt-BR']]);
    const [en, br] = [await load('en'), await load('pt-BR')];
    expect([en('hi', [1]), en('long')]).toEqual(["It's 1", 'a  b\nc \\ \\: \\u00e9']);
    expect([br('hi', [1234]), br('only')]).toEqual(['Oi 1.234', 'Português']);
  });

  test("are properties where their texts are printf's, as in Play 1", async () => {
    const { open } = compile({ 'conf/messages': 'k:\\u00e9 é %s' }, { syntax: 'printf' });
    expect((await (await open('conf/messages/index.js')).load('en'))('k', ['x'])).toBe('é é x');
  });

  test('have findings at their places, and are mended there', () => {
    expect(check({ 'conf/messages': 'a=b\nsome words' })).toEqual(['conf/messages:2:1 unreadable-file']);
    const faulty = { 'conf/messages': "k = \\\\ é\\\n l'objet {0} " };
    expect(check(faulty)).toEqual(['conf/messages:2:3 swallowed-placeholder']);
    const folder = folderOf(faulty);
    fixBundles([folder]);
    expect(readFileSync(join(folder, 'conf/messages'), 'utf8')).toBe("k = \\\\ é\\\n l''objet {0} ");
  });

  test('stop no compile of other bundles, unless classPath has their folder, as init sees to', () => {
    const beside = { 'M.properties': 'k=Hi {0}', 'conf/messages': 'k=Hi {0' };
    expect(compile(beside)).toMatchObject({ errors: [], bundles: 1, passedOver: [{ reason: 'play' }] });
    const root = folderOf(beside);
    const { options } = suggestConfig(root, root);
    expect(options.classPath).toEqual([['conf']]);
    expect(checkBundles([root], { ...options, root })).toMatchObject({
      bundles: 2,
      findings: [{ rule: 'invalid-pattern' }],
      passedOver: [],
    });
  });

  test('give way to a messages.properties beside them', () => {
    expect(checkBundles([folderOf({ 'conf/messages': '{', 'conf/messages.properties': 'k=Hi' })]).files).toBe(1);
  });
});

describe("Wicket's files", () => {
  const wicket = { syntax: 'wicket' } as const;

  const encoded = { 'M.properties': latin1('k=\xE9\x80'), 'M_de.properties': 'k=ü', 'M_fr.utf8.properties': 'k=ü' };
  const textsOf = (load) => Promise.all(['en', 'de', 'fr'].map(async (locale) => (await load(locale))('k')));

  test('are ISO-8859-1 by the options that init writes, unless their name says otherwise', async () => {
    const { options, reasons } = suggestConfig(folderOf(encoded));
    const { load, warnings } = compile(encoded, options);
    expect(await textsOf(load)).toEqual(['é\x80', 'Ã¼', 'ü']);
    expect(warnings).toMatchObject([{ file: expect.stringContaining('M_de'), rule: 'legacy-encoding', column: 3 }]);
    expect(reasons).toContainEqual(expect.stringMatching(/^encoding iso-8859-1 .* look like UTF-8.* set utf-8$/));
  });

  test('are read as any others without an encoding, with a warning where Wicket differs', async () => {
    expect(await textsOf(compile(encoded, wicket).load)).toEqual(['é€', 'ü', 'ü']);
    expect(check(encoded, wicket)).toEqual(['M.properties:1:3 legacy-encoding', 'M_de.properties:1:3 legacy-encoding']);
    expect(check({ 'M.properties': 'k=ü' }, { ...wicket, encoding: 'utf-8' })).toEqual([]);
  });

  test('are not what init makes of ${name} in UTF-8, where nothing else shows Wicket', () => {
    const root = folderOf({ 'M.properties': 'k=Hi ${name}', 'M_de.properties': 'k=Grüße, ${name}' });
    expect(suggestConfig(root).options).toMatchObject({ syntax: 'text', placeholder: '${name}' });
  });

  const styled = {
    'Page.properties': 'a=plain a\nb=plain b\nc=plain c\nd=plain d',
    'Page_de.properties': 'a=de a\nb=de b\nc=de c\nd=de d',
    'Page_big.properties': 'a=big a',
    'Page_big_de.properties': 'a=big de a\nb=big de b',
    'Page_xl.properties': 'a=xl a\nc=xl c',
    'Page_xl_big.properties': 'b=xl big b',
  };

  test.each([
    ['Page', 'de', 'de a, de b, de c, de d'],
    ['Page_big', 'en', 'big a, plain b, plain c, plain d'],
    ['Page_big', 'de-AT', 'big de a, big de b, de c, de d'],
    ['Page_xl', 'de', 'xl a, de b, xl c, de d'],
    ['Page_xl_big', 'de', 'big de a, xl big b, xl c, de d'],
  ])('of the style %s give %s the texts %s', async (bundle, locale, texts) => {
    const { open, errors } = compile(styled, { overrides: [{ files: 'Page', ...wicket }] });
    expect(errors).toEqual([]);
    const t = await (await open(`${bundle}/index.js`)).load(locale);
    expect(['a', 'b', 'c', 'd'].map((key) => t(key)).join(', ')).toBe(texts);
  });

  test('of a style have no findings, while a misspelt locale has', () => {
    expect(check({ ...styled, 'Page_de_ch.properties': 'a=x' }, wicket)).toEqual([
      'Page_de_ch.properties:1:1 file-name',
    ]);
  });
});
