// The expected texts are CLDR's. `packages/cli/test/init/projects.jdk.test.ts` holds regions against the JVM.
import { compileBundles } from '@x/catalog';
import { serializeMessages } from '@x/catalog-runtime';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { folderOf } from '../check.js';
import { compile } from '../compile/compile.js';

const DAY = new Date('2025-03-05T12:00:00Z');
const UTC = { timeZone: 'UTC' };
const OPTIONS = { data: 'cldr', regions: true };
const file = (name) => `name=${name}\nday={0,date,short}\nsum={0}\nprice={0,number,currency}\n`;
const filesOf = (...suffixes) =>
  Object.fromEntries(suffixes.map((suffix) => [`M${suffix && '_'}${suffix}.properties`, file(suffix || 'base')]));
const sharedFiles = (out) => {
  const folder = readdirSync(out).find((name) => name.startsWith('regions.'));
  return folder
    ? readdirSync(join(out, folder))
        .filter((name) => name.endsWith('.js'))
        .map((name) => join(out, folder, name))
    : [];
};

describe('with all regions', () => {
  let project;
  beforeEach(() => {
    project = compile(filesOf('', 'de', 'pt_BR', 'th', 'iw', 'pl'), OPTIONS);
  });

  test.for([
    ['en-GB', 'base', 'en-GB', '05/03/2025', '£1,234.50'],
    ['en_US', 'base', 'en-US', '3/5/25', '$1,234.50'],
    ['en', 'base', 'en', '3/5/25', '¤1,234.50'],
    ['en-Latn-gb-u-co-phonebk', 'base', 'en-GB', '05/03/2025', '£1,234.50'],
    ['de-DE', 'de', 'de-DE', '05.03.25', '1.234,50\u00a0€'],
    ['de-AT', 'de', 'de-AT', '05.03.25', '€\u00a01.234,50'],
    ['de-JP', 'de', 'de', '05.03.25', '1.234,50\u00a0¤'],
    ['pl-PL', 'pl', 'pl-PL', '5.03.2025', '1\u00a0234,50\u00a0zł'],
    ['ja-JP', 'base', 'en', '3/5/25', '¤1,234.50'],
  ])('%s has the text of %s and the formats of %s, alone and in a list', async ([tag, name, locale, day, price]) => {
    for (const request of [tag, ['xx', tag]]) {
      const t = await project.load(request, UTC);
      expect([t('name'), t.locale, t('day', [DAY])]).toEqual([name, locale, day]);
      expect(t('price', [1234.5])).toBe(price);
    }
  });

  test.for([
    ['pt-PT', undefined, 'base', 'pt-PT'],
    ['pt', undefined, 'base', 'pt'],
    [['pt-PT'], undefined, 'pt_BR', 'pt-PT'],
    [['pt'], undefined, 'pt_BR', 'pt-BR'],
    ['iw-IL', undefined, 'iw', 'he-IL'],
    ['pt-PT', 'de', 'de', 'pt-PT'],
    ['ja', 'de-CH', 'de', 'de-CH'],
    [['ja'], 'de-CH', 'de', 'de-CH'],
    ['en-GB', 'de', 'base', 'en-GB'],
    ['constructor', undefined, 'base', 'en'],
  ])('%j with the fallback %s has the text of %s in %s', async ([request, fallbackLocale, name, locale]) => {
    const t = await project.load(request, { fallbackLocale });
    expect([t('name'), t.locale]).toEqual([name, locale]);
  });

  test('restore gives what the region gave, and is sent no other region', async () => {
    const { restore } = await project.open();
    for (const tag of ['en-IN', 'de-CH', 'de-DE', 'th-TH']) {
      const t = await project.load(tag, UTC);
      const json = JSON.stringify(serializeMessages(t));
      const again = restore(JSON.parse(json));
      const show = (each) => [each.locale, each('day', [DAY]), each('price', [1234567.5])];
      expect(show(again)).toEqual(show(t));
      expect(json).not.toMatch(/en-GB|de-AT/);
    }
  });

  test("a locale's module has its usual region, and the others if it is given them", async () => {
    const { default: english } = await project.open('M/root.js');
    const { en } = await project.open('M/regions.js');
    expect(english().locale).toBe('en');
    expect(english({ locale: 'en-US' })('price', [1])).toBe('$1.00');
    expect(english({ locale: 'en-GB' }).locale).toBe('en');
    expect(english({ locale: 'en-GB', regions: en, ...UTC })('day', [DAY])).toBe('05/03/2025');
  });

  test('no text is repeated for a region, and a language with one region loads nothing more', () => {
    expect(project.list().filter((name) => name.endsWith('.js'))).toEqual(
      ['de', 'index', 'iw', 'pl', 'pt_BR', 'regions', 'root', 'th'].map((name) => `${name}.js`),
    );
    for (const path of sharedFiles(project.out)) expect(readFileSync(path, 'utf8')).not.toContain('price');
    expect(project.read('M/index.js')).toMatch(/\/de_\w+\.js/);
    expect(project.read('M/index.js')).not.toMatch(/\/pl_\w+\.js/);
  });
});

test('the usual region imports one module, and another region asks for both before either has come', async () => {
  const { out, open } = compile(filesOf('', 'de'), OPTIONS);
  const index = readFileSync(join(out, 'M/index.js'), 'utf8');
  const spy = 'export const asked = [];\nconst spy = (name) => (asked.push(name), import(name));\n';
  writeFileSync(join(out, 'M/spied.js'), index.replaceAll('import("', 'spy("') + spy);
  const { load, asked } = await open('M/spied.js');
  for (const [tag, count] of Object.entries({ 'de-DE': 1, de: 1, 'en-US': 1, 'de-CH': 2, 'en-GB': 2 })) {
    asked.length = 0;
    const loading = load([tag]);
    expect(asked, tag).toHaveLength(count);
    await loading;
    expect(asked, tag).toHaveLength(count);
  }
});

test('each region gives what it gives when it is on offer itself', async () => {
  const text =
    'a={0} {1,date,full} {1,time,long} {0,number,percent} {0,number,currency}\nb={0,number,::compact-long} {2,list}';
  const files = Object.fromEntries(['', '_th', '_ar', '_zh_TW', '_sr'].map((end) => [`M${end}.properties`, text]));
  const locales = ['en-IN', 'en-CA', 'th-TH', 'ar-EG', 'ar-MA', 'zh-HK', 'zh-CN', 'sr-Latn-BA', 'sr-ME'];
  const regional = compile(files, { data: 'cldr', syntax: 'icu', regions: locales });
  const pinned = compile(files, { data: 'cldr', syntax: 'icu', locales });
  for (const tag of locales) {
    const show = (t) => [t.locale, ...['a', 'b'].map((key) => t(key, [-1234567.5, DAY, ['x', 'y', 'z']]))];
    const options = { timeZone: 'Europe/London' };
    expect(show(await regional.load(tag, options))).toEqual(show(await pinned.load(tag, options)));
  }
});

test.for([
  [['', 'de', 'de_CH', 'en_GB', 'zh_CN', 'zh_TW', 'sr', 'sr_Latn', 'no', 'in', 'es_419', 'ca_ES_VALENCIA'], undefined],
  [['zh', 'zh_Hant', 'nb_NO', 'pt_PT', 'sr_RS', 'tl'], undefined],
  [
    ['', 'de', 'de_CH', 'zh_TW'],
    ['en-US', 'en-GB', 'de-DE', 'zh-TW', 'es-MX'],
  ],
])('the files %j give every request the text that they give without regions', async ([suffixes, locales]) => {
  const files = Object.fromEntries(Object.keys(filesOf(...suffixes)).map((name) => [name, `name=${name}`]));
  const [plain, regional] = [false, true].map((regions) => compile(files, { data: 'cldr', locales, regions }));
  const languages = 'en de zh sr no nb nn id in es ca pt fil tl fr'.split(' ');
  const scripts = { zh: ['', '-Hans', '-Hant'], sr: ['', '-Latn', '-Cyrl'], de: ['', '-Latn'] };
  const regions = { zh: 'CN TW HK SG MO', sr: 'RS ME BA', en: 'US GB AU FR', de: 'DE CH AT', es: 'ES MX 419' };
  const tags = languages.flatMap((language) => {
    const ends = ['', ...(regions[language] ?? 'NO PT BR').split(' ').map((region) => `-${region}`)];
    return (scripts[language] ?? ['']).flatMap((script) => ends.map((end) => language + script + end));
  });
  const nameOf = async ({ load }, request) => (await load(request, { onMissing: () => 'none' }))('name');
  for (const request of [...tags, 'ca_ES_VALENCIA'].flatMap((tag) => [tag, [tag], [tag, 'de']])) {
    expect(await nameOf(regional, request), JSON.stringify(request)).toBe(await nameOf(plain, request));
  }
});

test('a bundle without a file in a language of the project has its formats all the same', async () => {
  const { load } = compile({ ...filesOf('', 'fr'), 'N_de.properties': 'a=b' }, OPTIONS);
  const requests = ['de-AT', ['de-AT', 'en'], ['de-AT', 'fr-CA'], ['ja', 'en-GB']];
  const loaded = await Promise.all(requests.map((request) => load(request)));
  expect(loaded.map((t) => `${t('name')} ${t.locale}`)).toEqual(['base de-AT', 'base de-AT', 'fr fr-CA', 'base en-GB']);
  expect(loaded[0]('price', [1.5])).toBe('€\u00a01,50');
});

test('a list gives formats to the regions that it names, in the languages on offer', async () => {
  const { load } = compile(filesOf('', 'de'), { data: 'cldr', regions: ['en-GB', 'fr-CA'] });
  const locales = await Promise.all(['en-GB', 'en-AU', 'de-CH', 'fr-CA'].map(async (tag) => (await load(tag)).locale));
  expect(locales).toEqual(['en-GB', 'en', 'de', 'en']);
});

test('named locales get their regions on the host too', async () => {
  const t = await compile(filesOf('', 'de'), { locales: ['en', 'de'], regions: true }).load(['en-GB'], UTC);
  expect([t.locale, t('day', [DAY])]).toEqual(['en-GB', '05/03/2025']);
});

test('without a file for the request, load rejects or leaves every key to onMissing', async () => {
  const { load } = compile(filesOf('de'), OPTIONS);
  await expect(load('fr-CA')).rejects.toThrow(/fr-CA/);
  const t = await load(['fr_CA'], { onMissing: (key) => key });
  expect([t.locale, t('name')]).toEqual(['fr-CA', 'name']);
});

test('bundles with the same formats share the regions, which go when no bundle needs them', () => {
  const { out, again } = compile({ 'A.properties': 'a=A {0}', 'b/B.properties': 'b=B {0}' }, OPTIONS);
  const shared = sharedFiles(out);
  expect(shared).toHaveLength(1);
  compileBundles(folderOf({ 'C.properties': 'c=C' }), out, { data: 'cldr' });
  expect(existsSync(shared[0])).toBe(true);
  expect(again({ data: 'cldr' }).removed).toContain(shared[0]);
  expect(readdirSync(out).sort()).toEqual(['A', 'C', 'b']);
});
