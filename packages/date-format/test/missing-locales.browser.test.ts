// The default data, which is the host's, in Chromium.
import * as inNode from '@x/date-format';
import { launchChromium } from '@x-tools/browser';
import { build } from 'esbuild';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const LACKING = ['is-IS', 'eu-ES', 'gl-ES', 'ka-GE', 'hy-AM', 'kk-KZ', 'uz-UZ', 'az-AZ', 'sq-MK'];
const MILLIS = Date.UTC(2025, 3, 30, 15, 4);

let browser;
let page;
const warnings: string[] = [];

beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: `
        export * from '@x/date-format';
        export { LocaleData } from '@x/locale';
        export { default as icelandic } from '../../locale-data/dist/dates/is.js';`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    globalName: 'x',
    tsconfig: join(import.meta.dirname, '../../../tsconfig.json'),
    write: false,
  });
  browser = await launchChromium();
  page = await browser.newPage();
  page.on('console', (message) => warnings.push(message.text()));
  await page.addScriptTag({ content: outputFiles[0].text });
});
afterAll(() => browser?.close());

/** Runs a function of the package's exports, and of `input`, in the page. */
const inChromium = (run, input?) => page.evaluate(`(${run})(x, ${JSON.stringify(input)})`);

test('a locale is either read right or refused, naming its pack', async () => {
  const results = await inChromium(
    (x, [locales, texts]) =>
      locales.map((locale, index) => {
        try {
          return x.createDateParser({ locale, dateStyle: 'long', timeZone: 'UTC' })(texts[index]).toISOString();
        } catch (error) {
          return x.hasDateData({ locale }) ? error.message : /dates\/\w+/.exec(error.message)[0];
        }
      }),
    [
      LACKING,
      LACKING.map((locale) => new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' }).format(MILLIS)),
    ],
  );
  LACKING.forEach((locale, index) => {
    expect([`dates/${locale.slice(0, 2)}`, '2025-04-30T00:00:00.000Z']).toContain(results[index]);
  });
  expect(results[0]).toBe('dates/is');
});

test('a formatter warns once, and the pack ends that', async () => {
  warnings.length = 0;
  const text = await inChromium((x, millis) => {
    const options = { locale: 'is-IS', dateStyle: 'long', timeZone: 'UTC' };
    x.createDateFormatter(options)(millis);
    x.createDateFormatter({ ...options, dateStyle: 'full' })(millis);
    return x.createDateFormatter({ ...options, data: new x.LocaleData(x.icelandic) })(millis);
  }, MILLIS);
  expect(text).toBe('30. apríl 2025');
  expect(warnings).toEqual([expect.stringContaining('@x/locale-data/dates/is')]);
});

test('the text is that of Node, so that a page hydrates', async () => {
  const write = (x, millis) =>
    ['en-US', 'en-GB', 'de-DE', 'fr-FR', 'ru-RU', 'ja-JP'].flatMap((locale) =>
      ['short', 'medium', 'long'].map((style) =>
        x.createDateFormatter({ locale, dateStyle: style, timeStyle: style, timeZone: 'PST' })(millis),
      ),
    );
  const texts = await inChromium(write, MILLIS);
  expect(texts[0]).toBe('4/30/25, 8:04 AM');
  expect(texts).toEqual(write(inNode, MILLIS));
});

test("what Chromium's Intl writes for a style is read, in any zone", async () => {
  const unread = await inChromium(
    (x, millis) =>
      ['en-US', 'en-CA', 'de-DE', 'es-MX', 'fi-FI', 'ko-KR', 'zh-TW', 'ar-EG', 'bg-BG'].flatMap((locale) =>
        ['short', 'medium', 'long', 'full'].flatMap((style) => {
          const options = { dateStyle: style, timeStyle: style, timeZone: 'Asia/Kathmandu' };
          const text = new Intl.DateTimeFormat(locale, options).format(millis);
          const timeZone = style === 'short' || style === 'medium' ? options.timeZone : 'UTC';
          const result = x.createDateParser({ ...options, locale, timeZone }).tryParse(text);
          return result.ok && result.value.getTime() === millis ? [] : [text];
        }),
      ),
    MILLIS,
  );
  expect(unread).toEqual([]);
});

test.each([
  ['ru-RU', { pattern: 'h:mm a' }, '11:00 вечера', '1970-01-01T23:00Z'],
  ['es-MX', { timeStyle: 'short' }, '1:00 de la mañana', '1970-01-01T01:00Z'],
  ['zh-CN', { timeStyle: 'short' }, '晚上6:30', '1970-01-01T18:30Z'],
  ['ja-JP', { timeStyle: 'short' }, '午後0:30', '1970-01-01T12:30Z'],
  ['pt-BR', { timeStyle: 'short' }, '14h30', '1970-01-01T14:30Z'],
  ['th-TH', { dateStyle: 'long' }, '2025-03-05', '2025-03-05T00:00Z'],
])("on Chromium's names for %s, %j reads %j", async (locale, layout, text, iso) => {
  const read = (x, [options, typed]) =>
    x
      .createDateParser({ ...options, timeZone: 'UTC' })(typed)
      .getTime();
  expect(await inChromium(read, [{ locale, ...layout }, text])).toBe(Date.parse(iso));
});
