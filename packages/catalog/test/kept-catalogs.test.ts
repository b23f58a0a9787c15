// Users keep compiled catalogs, so every later release must run these. Never regenerate them: add a folder instead.
import { createMessages, loadMessages } from '@x/catalog/runtime';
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

test('a version from a later release is refused by name', async () => {
  const refusal = expect.objectContaining({ code: 'UNKNOWN_CATALOG_VERSION' });
  expect(() => createMessages({ version: 2, baseName: 'M', locale: 'en', messages: [] })).toThrow(refusal);
  await expect(loadMessages({ version: 2, baseName: 'M', modules: {} }, 'en')).rejects.toEqual(refusal);
});
