// The texts are ICU4J's, and for Java's syntax the JDK's.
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
