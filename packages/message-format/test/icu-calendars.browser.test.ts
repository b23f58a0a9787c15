// Chromium has less locale data than Node. The texts are ICU4J's and the JDK's.
import { launchChromium } from '@x-tools/browser';
import { build } from 'esbuild';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const MILLIS = Date.UTC(2025, 3, 30);

let browser;
let page;

beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: `
        export * from '@x/date-format';
        export * from '@x/date-format/date-time-formatter';
        export { registerLocaleData } from '@x/locale';
        export { IcuMessageFormat } from '@x/message-format/icu';
        export { default as pashto } from '../../locale-data/dist/dates/ps.js';`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    globalName: 'x',
    tsconfig: join(import.meta.dirname, '../../../tsconfig.json'),
    write: false,
  });
  browser = await launchChromium();
  page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
});
afterAll(() => browser?.close());

const inChromium = (run, input) => page.evaluate(`(${run})(x, ${JSON.stringify(input)})`);
const message = (style, locale) =>
  inChromium(
    (x, [pattern, tag, millis]) => new x.IcuMessageFormat(pattern, tag, { timeZone: 'UTC' }).format([millis]),
    [`{0,date,${style}}`, locale, MILLIS],
  );

test.each([
  ['fa', '۱۰ اردیبهشت ۱۴۰۴', '۱۴۰۴/۲/۱۰'],
  ['th', '30 เม.ย. 2568', '30/4/68'],
  ['ar-SA', '٢ ذو القعدة ١٤٤٦ هـ', '٢\u200f/١١\u200f/١٤٤٦ هـ'],
  ['zh-TW-u-ca-roc', '民國114年4月30日', '民國114/4/30'],
  ['ja-JP-u-ca-japanese', '令和7年4月30日', 'R7/4/30'],
  ['en-u-ca-persian', 'Ordibehesht 10, 1404 AP', '2/10/1404 AP'],
  ['en-u-ca-islamic-umalqura', 'Dhuʻl-Q. 2, 1446 AH', '11/2/1446 AH'],
])('a message in %s has its calendar', async (locale, ...texts) => {
  expect([await message('::yMMMd', locale), await message('short', locale)]).toEqual(texts);
});

test('a language that Chromium lacks has its calendar, and with its pack its own text', async () => {
  expect(await message('long', 'ps')).toMatch(/1404|۱۴۰۴/);
  await inChromium((x) => x.registerLocaleData(x.pashto), null);
  expect(await message('long', 'ps')).toBe('د AP ۱۴۰۴ د غویی ۱۰');
});

test('the parser and DateTimeFormatter read other calendars', async () => {
  const results = await inChromium((x) => {
    const options = { calendars: [x.minguoCalendar, x.persianCalendar], dateStyle: 'short', timeZone: 'UTC' };
    const hijrah = x.DateTimeFormatter.ofPattern('d MMMM y G', 'ar-SA').withChronology(x.HijrahChronology.INSTANCE);
    return [
      x
        .createDateParser({ ...options, locale: 'fa-IR-u-ca-persian' })('1404/2/10')
        .getTime(),
      x
        .createDateParser({ ...options, locale: 'zh-TW-u-ca-roc' })('114/4/30')
        .getTime(),
      hijrah.parse('2 ذو القعدة 1446 هـ').toDate('UTC').getTime(),
    ];
  }, null);
  expect(results).toEqual([MILLIS, MILLIS, MILLIS]);
});
