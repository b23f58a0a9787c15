import { compileBundles } from '@x/catalog';
import { LocaleData } from '@x/locale';
import { unitType } from '@x/measure-format';
import { formatMessage, javaTimeTypes } from '@x/message-format';
import { formatIcuMessage, ruleBasedTypes } from '@x/message-format/icu';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderOf } from '../check.js';
import { compile } from '../compile/compile.js';
import { findDisagreements } from '../runtime/jvm/compare.js';
import * as jvm from '../runtime/jvm/project.js';

const DOMAINS = [
  'numbers',
  'currencies',
  'compact',
  'plurals',
  'dates',
  'calendars',
  'zones',
  'lists',
  'units',
  'rbnf',
];
const DATE = new Date(1_720_000_000_000);
const timeZone = 'Europe/Berlin';

async function packsOf(locale: string) {
  const paths = DOMAINS.map((domain) => join(import.meta.dirname, `../../../locale-data/dist/${domain}/${locale}.js`));
  const packs = await Promise.all(paths.map((path) => import(path)));
  return new LocaleData(...packs.map((pack) => pack.default));
}

/** Leaves the host its offsets of zones, and nothing that knows a locale. */
function takeLocalesFromHost() {
  const { DateTimeFormat, Locale } = Intl;
  function offsetsOnly(locale, options) {
    if (locale !== 'en' || !options.timeZone) throw new Error(`The host was asked for dates in ${locale}`);
    return new DateTimeFormat(locale, options);
  }
  vi.stubGlobal('Intl', { DateTimeFormat: offsetsOnly, Locale });
  onTestFinished(() => void vi.unstubAllGlobals());
}

const toFile = (patterns) => patterns.map(([pattern], index) => `k${index}=${pattern}`).join('\n');

describe.each(['de-CH', 'ar-EG', 'th-TH', 'ru'])(
  'in %s, a catalog equals the functions on the whole packs',
  (locale) => {
    const decimal = { toExponential: () => '1.2345678901234567890123e+21' };
    const JAVA = [
      ...['text', 1234.5678, -0, NaN, 10n ** 25n, decimal, DATE, true, null, undefined].map((value) => [
        '{0}',
        [value],
      ]),
      ['{0,number,integer} {0,number,percent} {0,number,0.0E0} {0,number,currency}', [-1234.5]],
      ['{0,date,full} {0,time,full} {0,date,G w D}', [DATE]],
      ['{0,number,compact_long} {1,list,or}', [2_000_000, ['a', 1234, DATE]]],
      ['{0,dtf_datetime,full} {0,iso_week_date}', [DATE]],
    ];
    const ICU = [
      ...[0, 1, 2, 5, 1.5, 21n].map((n) => ['{n,plural,zero{z}one{o}two{t}few{f}many{m}other{#}}', { n }]),
      ['{n,selectordinal,one{o}other{#.}} {n,number,currency} {d,date,::yMMMd}', { n: 1, d: DATE }],
      ['{n,number,::compact-short} {n,number,::currency/USD unit-width-full-name}', { n: 2500 }],
      ['{n,number,::unit/kilometer-per-hour unit-width-full-name} {n,number,::unit/foot-and-inch}', { n: 5.5 }],
      ['{n,spellout} {n,spellout,%spellout-ordinal} {n,spellout,%no-such} {n,ordinal} {n,duration}', { n: 121 }],
    ];

    async function textsOf(patterns, syntax) {
      const { load } = compile({ 'M.properties': toFile(patterns) }, { syntax, data: 'cldr', locales: [locale] });
      const t = await load(locale, { timeZone, currency: 'CHF' });
      takeLocalesFromHost();
      return patterns.map(([, args], index) => t(`k${index}`, args));
    }

    test("in Java's syntax", async () => {
      const options = { locale, timeZone, currency: 'CHF', data: await packsOf(locale), types: javaTimeTypes };
      const expected = JAVA.map(([pattern, args]) => formatMessage({ getString: () => pattern }, 'k', args, options));
      expect(await textsOf(JAVA, 'java')).toEqual(expected);
    });

    test("in ICU's", async () => {
      const types = { ...ruleBasedTypes, unit: unitType };
      const options = { locale, timeZone, currency: 'CHF', data: await packsOf(locale), types };
      const expected = ICU.map(([pattern, args]) => formatIcuMessage({ getString: () => pattern }, 'k', args, options));
      expect(await textsOf(ICU, 'icu')).toEqual(expected);
    });
  },
);

test('a module carries just the data that its messages use', () => {
  const moduleOf = (pattern) =>
    compile({ 'M.properties': `k=${pattern}` }, { syntax: 'icu', data: 'cldr', locales: ['ru'] }).read('M/ru.js');
  expect(moduleOf('text')).not.toContain('CLDR');
  expect(moduleOf('{d,date,long}')).toContain('января');
  expect(moduleOf('{d,date,long}')).not.toMatch(/янв\.|понедельник|Москва|не число/);
  expect(moduleOf('{n,number,::unit/meter}')).not.toContain('кг');
  expect(moduleOf('{n,spellout}')).not.toContain('spellout-ordinal');
});

test("on the host's data, numbers in words and units bring their own, in the language of the text", async () => {
  const { load } = compile({ 'M.properties': 'k={n,spellout} {n,number,::unit/furlong}' }, { syntax: 'icu' });
  expect((await load('ja'))('k', { n: 21 })).toBe('twenty-one 21 fur');
});

describe('a snapshot', () => {
  test("gives the JVM's text for every key in every locale, with no help from the host", async () => {
    const out = folderOf({});
    jvm.compile(out, jvm.RECORDED.snapshot);
    const answers = jvm.parseAnswers(readFileSync(jvm.RECORDED.answers, 'utf8'));
    const indexes = new Map();
    for (const bundle of jvm.BUNDLES) indexes.set(bundle, await import(join(out, bundle, 'index.js')));
    takeLocalesFromHost();
    expect(await findDisagreements(answers, (bundle) => indexes.get(bundle), jvm.ZONE)).toEqual([]);
  });

  test('serves a locale however it spells its variant', async () => {
    const records = readFileSync(jvm.RECORDED.snapshot, 'utf8').replaceAll('"de-CH"', '"de-CH-posix"');
    const data = join(folderOf({ 'jvm.json': records }), 'jvm.json');
    const t = await compile({ 'M.properties': 'k={0}' }, { data, locales: ['de_CH_POSIX'] }).load();
    expect(t('k', [1234.5])).toBe('1’234.5');
  });

  test("takes CLDR's plural rules, as a JVM has none", async () => {
    const options = { syntax: 'icu', data: jvm.RECORDED.snapshot, locales: ['ar-EG'] } as const;
    const t = await compile({ 'M.properties': 'k={n,plural,two{two}other{#}}' }, options).load();
    expect([t('k', { n: 2 }), t('k', { n: 100 })]).toEqual(['two', '١٠٠']);
  });

  test.each([
    [
      'lacks a locale',
      readFileSync(jvm.RECORDED.snapshot),
      'SNAPSHOT_LACKS_LOCALE',
      /lacks "en", "de", "nl"\. Run: npx x-text snapshot --locales \S*fr-FR\S*,en,de,nl --out \S+jvm\.json$/,
    ],
    ['is not there', undefined, 'NO_SNAPSHOT', /Run: npx x-text snapshot --locales en,de,nl --out/],
    ['is no JSON', '[{', 'BAD_SNAPSHOT', /jvm\.json is not what x-text snapshot writes/],
    ['holds no records', '[{}]', 'BAD_SNAPSHOT', /schema/],
  ])('that %s is refused', (_, content, code, message) => {
    const files = { 'M.properties': '', 'M_de.properties': '', 'N_nl.properties': '' };
    const folder = folderOf(content ? { ...files, 'jvm.json': content } : files);
    const run = () => compileBundles(folder, join(folder, 'out'), { data: join(folder, 'jvm.json') });
    expect(run).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
  });
});
