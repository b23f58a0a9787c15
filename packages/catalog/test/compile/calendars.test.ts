// The texts are ICU4J's, and for Java's syntax the JDK's.
import { serializeMessages } from '@x/catalog-runtime';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { compile } from './compile.js';

const DAY = new Date('2025-04-30');
const FILES = { 'M.properties': 'skeleton={0,date,::yMMMd}\nshort={0,date,short}\nweek={0,date,w D}' };
const TEXTS = [
  ['fa', '۱۰ اردیبهشت ۱۴۰۴', '۱۴۰۴/۲/۱۰', '۷ ۴۱'],
  ['th', '30 เม.ย. 2568', '30/4/68', '18 120'],
  ['ar-SA', '٢ ذو القعدة ١٤٤٦ هـ', '٢\u200f/١١\u200f/١٤٤٦ هـ', '٤٣ ٢٩٨'],
  ['zh-TW-u-ca-roc', '民國114年4月30日', '民國114/4/30', '18 120'],
  ['ja-JP-u-ca-japanese', '令和7年4月30日', 'R7/4/30', '18 120'],
  ['ja-JP', '2025年4月30日', '2025/04/30', '18 120'],
];
const locales = TEXTS.map(([locale]) => locale);

describe.each([{}, { data: 'cldr', locales }])('ICU messages compiled with %j', (options) => {
  test("are in the locale's calendar", async () => {
    const { load } = compile(FILES, { syntax: 'icu', ...options });
    for (const [locale, ...texts] of TEXTS) {
      const t = await load(locale, { timeZone: 'UTC' });
      expect([t('skeleton', [DAY]), t('short', [DAY]), t('week', [DAY])]).toEqual(texts);
    }
  });
});

test('a module with its data built in imports its own calendar alone', () => {
  const { read } = compile(FILES, { syntax: 'icu', data: 'cldr', locales });
  const calendarsOf = (name) => [
    ...new Set(read(`M/${name}.js`).match(/(buddhist|japanese|minguo|persian|ummAlQura)Engine/g)),
  ];
  expect(['fa', 'th', 'ar_SA', 'ja_JP'].map(calendarsOf)).toEqual([
    ['persianEngine'],
    ['buddhistEngine'],
    ['ummAlQuraEngine'],
    [],
  ]);
});

test("Java's messages keep Java's calendars", async () => {
  const { load } = compile({ 'M.properties': 'year={0,date,y}' }, { data: 'cldr', locales: ['fa', 'th', 'th-TH'] });
  const years = await Promise.all(['fa', 'th', 'th-TH'].map(async (locale) => (await load(locale))('year', [DAY])));
  expect(years).toEqual(['۲۰۲۵', '2025', '2568']);
});

describe.each([{}, { data: 'cldr' }])('with regions and %j', (data) => {
  const options = { syntax: 'icu', regions: true, ...data };
  const files = { 'M.properties': 'long={0,date,long}' };
  const longIn = async ({ load }, locale) => (await load(locale, { timeZone: 'UTC' }))('long', [DAY]);

  test('a region has its calendar, though the text has another', async () => {
    const project = compile(files, { ...options, locales: ['en', 'ar', 'ckb'] });
    expect(await longIn(project, 'ar-SA')).toBe('٢ ذو القعدة ١٤٤٦ هـ');
    expect(await longIn(project, 'ckb-IR')).toContain('١٤٠٤');
    const sent = JSON.parse(JSON.stringify(serializeMessages(await project.load('ar-SA', { timeZone: 'UTC' }))));
    const { restore } = await project.open();
    expect(restore(sent)('long', [DAY])).toBe('٢ ذو القعدة ١٤٤٦ هـ');
  });

  test('a locale on offer keeps its keyword in every region of its language', async () => {
    const project = compile(files, { ...options, locales: ['en', 'fa-u-ca-gregory', 'th-u-ca-gregory'] });
    for (const request of ['fa', 'fa-IR', ['fa-AF']]) expect(await longIn(project, request)).toBe('۳۰ آوریل ۲۰۲۵');
    expect(await longIn(project, 'th-TH')).toBe('30 เมษายน ค.ศ. 2025');
    expect(await longIn(project, 'en-GB')).toBe('30 April 2025');
  });
});

test('with the data built in, a birthday keeps its Gregorian month', async () => {
  const { load } = compile({ 'M.properties': 'day={0,date,::MMMMd}' }, { syntax: 'icu', data: 'cldr', locales });
  expect((await load('ar-SA'))('day', [Temporal.PlainMonthDay.from('04-30')])).toBe('٣٠ أبريل');
});

test.each([
  ['ja-JP-u-ca-japanese', 'GGGGGyMd', 'R7/4/30'],
  ['th', 'yMMMdjm', '30 เม.ย. 2568 09:30'],
  ['zh-u-ca-roc', 'MMM', '4月'],
])('the data of %s has the skeleton %s', async (locale, skeleton, text) => {
  const files = { 'M.properties': `day={0,date,::${skeleton}}` };
  const { load } = compile(files, { syntax: 'icu', data: 'cldr', locales: [locale] });
  expect((await load(locale, { timeZone: 'UTC' }))('day', [new Date('2025-04-30T09:30Z')])).toBe(text);
});
