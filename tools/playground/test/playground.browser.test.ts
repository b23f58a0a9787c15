import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Browser, launchChromium, type Page, serve, type Site } from '@x-tools/browser';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { buildPlayground } from '../src/build.js';

const folder = mkdtempSync(join(tmpdir(), 'playground-'));
let browser: Browser;
let site: Site;
let page: Page;
let complaints: string[];

beforeAll(async () => {
  await buildPlayground(folder);
  [browser, site] = await Promise.all([launchChromium(), serve(folder)]);
});

afterAll(async () => {
  await Promise.all([browser?.close(), site?.close()]);
  rmSync(folder, { recursive: true });
});

beforeEach(async () => {
  complaints = [];
  page = await browser.newPage();
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => complaints.push(message.text()));
});

afterEach(async () => {
  await page.close();
  expect(complaints).toEqual([]);
});

const open = (state: Record<string, string> = {}) => page.goto(`${site.url}#${new URLSearchParams(state)}`);
const texts = (selector: string) => page.locator(selector).allTextContents();

test.each(['message', 'icu', 'number', 'date', 'time'])('the %s example formats in every locale', async (kind) => {
  await open({ kind });
  expect(await page.locator('.card:has(> .output .field)').count()).toBe(6);
  expect(await texts(kind === 'number' ? 'form .fault, .card > .fault' : '.fault')).toEqual([]);
  expect((await texts('.parsed samp')).length > 0).toBe(kind !== 'icu');
});

test('typing shows each locale side by side, with neighbouring fields in different colours', async () => {
  await open({ kind: 'number', locales: 'en-US de_DE', values: '1234.5' });
  await page.getByLabel('Pattern', { exact: true }).fill('#,##0.00');
  expect(await texts('.output')).toEqual(['1,234.50', '1.234,50']);
  expect(await texts('#legend li')).toEqual(['integer', 'group', 'decimal', 'fraction']);
  const fields = page.locator('.output').first().locator('.field');
  const colours = await fields.evaluateAll((all) => all.map((field) => getComputedStyle(field).backgroundColor));
  expect([colours.length, new Set(colours).size]).toEqual([5, 4]);
});

test('a message may use the java.time types', async () => {
  await open({ pattern: '{2,iso_local_date}', locales: 'en' });
  expect(await texts('.output')).toEqual(['2025-04-30']);
});

test('a caret stands under the fault of a pattern, until that is mended', async () => {
  await open({ kind: 'date', pattern: 'yyyy-MM-qq' });
  const caret = page.locator('#pattern-fault .caret');
  expect(await caret.evaluate((mark) => [mark.previousSibling.textContent, mark.textContent])).toEqual([
    'yyyy-MM-',
    'q',
  ]);
  expect(await caret.evaluate((mark) => getComputedStyle(mark, '::after').content)).toContain('^');
  expect(await page.locator('#pattern').getAttribute('aria-invalid')).toBe('true');
  await page.locator('#pattern').fill('yyyy-MM-dd');
  expect([await caret.count(), (await texts('.output'))[0]]).toEqual([0, '2025-04-30']);
});

test.each([
  ['values', '2025-04-31'],
  ['zone', 'Mars/Olympus'],
  ['locales', 'en!'],
])('a fault in %s is shown at that field', async (field, value) => {
  await open({ kind: 'date', [field]: value });
  expect(await texts(`#${field}-fault .fault`)).toEqual([expect.stringContaining(value)]);
});

test('a text is parsed by each locale in its own way', async () => {
  await open({ kind: 'number', pattern: '#,##0.00', locales: 'en-US, de-DE', text: '7.25' });
  expect(await texts('.card:first-child samp')).toEqual(['7.25']);
  expect(await page.locator('.card:last-child .parsed .caret').count()).toBe(1);
});

test('with no text to parse, each locale reads back its own result', async () => {
  await open({ kind: 'date', locales: 'fr ar-EG' });
  expect(await texts('samp')).toEqual(Array(2).fill('2025-04-30T14:05:00Z'));
});

test('the URL brings back what was typed', async () => {
  await open();
  await page.locator('#pattern').fill('{0} & 100% #1 + ü');
  await page.waitForURL(/pattern=/);
  await page.reload();
  expect((await texts('.output'))[0]).toBe('Ana & 100% #1 + ü');
});

test('the keyboard reaches every field, and changing the kind loses nothing', async () => {
  await open({ pattern: 'kept' });
  for (const key of ['Tab', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  expect((await texts('.output'))[0]).toBe('1,234,567.89');
  for (const key of ['ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  expect((await texts('.output'))[0]).toBe('kept');
  for (const id of ['pattern', 'values', 'text', 'locales', 'zone']) {
    await page.keyboard.press('Tab');
    expect(await page.evaluate(() => document.activeElement.id)).toBe(id);
  }
});

test('a right-to-left locale or message runs from the right', async () => {
  const directions = () => page.locator('.output').evaluateAll((all) => all.map((p) => getComputedStyle(p).direction));
  await open({ kind: 'date', locales: 'en ar-EG he' });
  expect(await directions()).toEqual(['ltr', 'rtl', 'rtl']);
  await page.getByText('Message', { exact: true }).click();
  await page.locator('#pattern').fill('שלום {0}!');
  expect(await directions()).toEqual(['rtl', 'rtl', 'rtl']);
  expect(await texts('.output bdi')).toEqual(['Ana', 'Ana', 'Ana']);
});

test('nothing spills over at the width of a phone', async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  await open({ pattern: `${'x'.repeat(200)}{0}`, text: 'y'.repeat(200) });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test.each(['pattern', 'values', 'text', 'locales', 'zone'])('markup in %s stays text', async (field) => {
  const markup = '<img/src=x>';
  await open({ [field]: markup });
  expect(await page.locator('img').count()).toBe(0);
  expect((await texts('.output, .fault')).join()).toContain(markup);
});
