// Users keep compiled catalogs, so every later release must run these. Never regenerate them: add a folder instead.
import { createCatalog, createMessages, createMessageSource, loadMessages } from '@x/catalog/runtime';
import { expect, test } from 'vitest';
import { load as loadFiles } from './fixtures/v1/Files/index.js';
import { load as loadShop } from './fixtures/v1/Shop/index.js';

test("version 1 runs, in Java's syntax", async () => {
  const t = await loadShop('en-US', { timeZone: 'UTC' });
  expect(t('title')).toBe("It's a basket");
  expect(t('summary', ['Ana', 1200])).toBe('Ana has 1,200 chairs');
  expect(t('due', [new Date(0)])).toBe('1970-01-01 00:00');
  expect(t('names', [['a', 'b']])).toBe('a or b');
  expect(t('short', [2000, new Date(0)])).toBe('2K 1970-01-01');

  const german = await loadShop('de-DE');
  expect([german('title'), german('summary', ['Ana', 1200])]).toEqual(['Ein Korb', 'Ana has 1.200 chairs']);
});

test("version 1 runs, in ICU's syntax", async () => {
  const t = await loadFiles('en');
  expect(t('files', { b: (chunks) => `*${chunks}*`, who: 'Ana', n: 2 })).toBe('*Ana*: 1 more file');
  expect(t('rank', { g: 'f', n: 22 })).toBe('She came 22nd');
});

const loadVersion2 = async (name: string, ...args: unknown[]) =>
  (await import(`./fixtures/v2/${name}/index.js`)).load(...args);

test("version 2 runs, in Java's syntax", async () => {
  const t = await loadVersion2('Shop', 'en-US', { timeZone: 'Asia/Tokyo', currency: 'JPY' });
  expect(t('title')).toBe("It's a basket");
  expect(t('summary', [new Date(0), 1200])).toBe('1/1/70, 9:00\u202fAM has 1,200 chairs');
  expect(t('price', [1234.6, 1234])).toBe('¥1,235 is 1.2E3');
  expect(t('due', [new Date(0)])).toBe('1970-01-01 week 1 09:00 +0900');
  expect(t('names', [['a', 1000]])).toBe('a or 1,000');
  expect(t('short', [2000])).toBe('2K');
  expect(t.toHtml('link', ['/a&b'])).toBe('See <a href="/a&amp;b/log">the log</a>');

  const german = await loadVersion2('Shop', ['ja', 'de-AT']);
  expect([german('title'), german('summary', ['Ana', 1200])]).toEqual(['Ein Korb', 'Ana has 1.200 chairs']);
  expect((await loadVersion2('Zone', 'en', { timeZone: 'America/New_York' }))('k', [0])).toBe('EST');
});

test("version 2 runs, in ICU's syntax", async () => {
  const t = await loadVersion2('Files');
  expect(t('files', { b: (chunks) => `*${chunks}*`, who: 'Ana', n: 2 })).toBe('*Ana*: 1 more file');
  expect(t('rank', { g: 'f', n: 22 })).toBe('She came 22nd');
  expect(t('far', { n: 5 })).toBe('5 km for €5.00');
  expect(t('place', { n: 3 })).toBe('3rd');
  expect((await loadVersion2('Host', 'de'))('day', { n: 1200 })).toBe('1.200 days');
});

test("version 2 keeps the calendars that it was compiled with, which are Java's", async () => {
  const longIn = async (locale) =>
    (await loadVersion2('Day', locale, { timeZone: 'UTC' }))('long', [new Date('2025-04-30')]);
  expect([await longIn('fa'), await longIn('th-TH')]).toEqual(['۳۰ آوریل ۲۰۲۵', '30 เมษายน 2568']);
});

test('version 2 runs, in the syntaxes of Wicket, Bean Validation and Spring', async () => {
  expect((await loadVersion2('Page'))('hi', { user: { name: 'Ana' } })).toBe('Hi Ana');
  const t = await loadVersion2('Valid');
  expect(t('size', { min: 1000, inclusive: true })).toBe('at least 1000 or more');
  const source = createMessageSource([t]);
  expect([source.getMessage('raw'), source.getMessage('raw', [1])]).toEqual(["can''t", "can't"]);
  expect([source.getMessage('said'), source.getMessage('said', [1])]).toEqual(["It''s {0}", "It's 1"]);
});

test('version 3 runs, with regions', async () => {
  const { load } = await import('./fixtures/v3/regions/Shop/index.js');
  const show = async (request) => {
    const t = await load(request, { timeZone: 'UTC' });
    return `${t.locale} ${t('title')} ${t('due', [5, new Date('2025-03-05')])}`;
  };
  expect(await show('en-GB')).toBe('en-GB Basket £5.00 by 05/03/2025');
  expect(await show(['ja', 'de-DE'])).toBe('de-DE Korb 5,00\u00a0€ by 05.03.25');
  expect(await show('de_CH')).toBe('de-CH Korb CHF\u00a05.00 by 05.03.25');
  expect(await show('th-TH')).toBe('th-TH ตะกร้า ฿5.00 by 5/3/68');
});

const loadVersion3 = async (name: string, ...args: unknown[]) =>
  (await import(`./fixtures/v3/formats/${name}/index.js`)).load(...args);

test('version 3 runs, with money, dates and markup', async () => {
  const t = await loadVersion3('Shop', 'en-US', { timeZone: 'Asia/Tokyo', currency: 'JPY' });
  expect(t('summary', ['Ana', 1200])).toBe('Ana has 1,200 chairs');
  expect(t('price', [-1234.5])).toBe('-¥1,234');
  expect(t('due', [new Date(0)])).toBe('1970-01-01 week 1 09:00 +0900');
  expect(t.toHtml('link', ['/a&b'])).toBe('See <a href="/a&amp;b/log">the log</a>');
  expect((await loadVersion3('Science', 'en'))('far', [1234])).toBe('1.2E3 m');
});

test('version 3 runs a translation that needs more code than its base file', async () => {
  const t = await loadVersion3('Shop', 'de-CH');
  expect([t('share', [0.25]), t('price', [5])]).toEqual(['25% Rabatt', 'CHF\u00a05.00']);
});

test("version 3 runs, in ICU's syntax", async () => {
  const t = await loadVersion3('Files', 'en-US', { currency: 'CHF' });
  expect([t('count', { n: 1 }), t('count', { n: 1200 })]).toEqual(['1 file', '1,200 files']);
  expect(t('price', { n: 5 })).toBe('CHF\u00a05.00');
  expect((await loadVersion3('Who', 'en'))('who', { g: 'f' })).toBe('She');
});

test('version 3 says why a key or a file is missing', async () => {
  const t = await loadVersion3('Shop', 'en');
  expect(() => t('share', [1])).toThrow(/Only other translations have it/);
  expect(() => t('unused')).toThrow(/The option keys leaves some keys out/);
  await expect(loadVersion3('View', 'ja')).rejects.toMatchObject({ code: 'MISSING_BUNDLE' });
  expect((await loadVersion3('View', 'ja', { onMissing() {} }))('title')).toBe('title');
});

test('a version from a later release is refused by name', async () => {
  const refusal = expect.objectContaining({ code: 'UNKNOWN_CATALOG_VERSION' });
  expect(() => createMessages({ version: 2, baseName: 'M', locale: 'en', messages: [] })).toThrow(refusal);
  expect(() => createCatalog({ version: 4, baseName: 'M', locale: 'en', messages: [] })).toThrow(refusal);
  await expect(loadMessages({ version: 2, baseName: 'M', modules: {} }, 'en')).rejects.toEqual(refusal);
});
