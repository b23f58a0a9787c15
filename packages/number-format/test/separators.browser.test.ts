import { type Browser, launchChromium, type Page } from '@x-tools/browser';
import { build } from 'esbuild';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { CLDR_TAGS, misfits, sample } from './separators.js';

let browser: Browser;
let page: Page;

beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, '../src/index.ts')],
    tsconfig: join(import.meta.dirname, '../../../tsconfig.json'),
    bundle: true,
    globalName: 'numbers',
    write: false,
  });
  browser = await launchChromium();
  // The browser's own locale must not show in one that it lacks.
  page = await browser.newPage({ locale: 'de-DE' });
  await page.addScriptTag({ content: outputFiles[0].text });
});
afterAll(() => browser.close());

test('with no data registered, every locale of CLDR has its separators and grouping', async () => {
  const samples = await page.evaluate(
    `${JSON.stringify(CLDR_TAGS)}.map((tag) => (${sample})(numbers.NumberFormat, tag))`,
  );
  expect(samples).toHaveLength(CLDR_TAGS.length);
  expect(await misfits(samples)).toEqual([]);
});

/** The texts that a locale's parser does not read back. It runs in the page. */
function unreadIn({ createNumberFormatter, createNumberParser }, locale) {
  const styles = [{ style: 'percent' }, ...['EUR', 'JPY'].map((currency) => ({ style: 'currency', currency }))];
  // Where Chromium has only the root's data for a language, it writes as in English.
  const language = locale.split('-')[0];
  const hasLanguage =
    new Intl.NumberFormat(language).format(1234567.5) === createNumberFormatter({ locale: language })(1234567.5);
  const isKnown = hasLanguage && Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  return styles.flatMap((options) => {
    const { tryParse } = createNumberParser({ locale, ...options });
    const formats = [
      createNumberFormatter({ locale, ...options }),
      ...(isKnown ? [new Intl.NumberFormat(locale, options).format] : []),
    ];
    return formats.flatMap((format) =>
      [12, 1234, -1234567]
        .filter((value) => tryParse(format(value)).value !== value)
        .map((value) => `${locale} ${format(value)}`),
    );
  });
}

test('the parser reads what the formatter and Intl write in every locale', async () => {
  expect(await page.evaluate(`${JSON.stringify(CLDR_TAGS)}.flatMap((tag) => (${unreadIn})(numbers, tag))`)).toEqual([]);
});

// The separators and digits are CLDR's. The words and their places are the root locale's.
test.each([
  [`NumberFormat.getInstance('is-IS').parse('1.234,5')`, 1234.5],
  [`createNumberParser({ locale: 'kk-KZ' })('1 234,5')`, 1234.5],
  [`createNumberParser({ locale: 'is-IS', style: 'currency', currency: 'ISK' })('1.234 kr.')`, 1234],
  [`createNumberParser({ locale: 'eu' }).tryParse('7.25').ok`, false],
  [`createNumberFormatter({ locale: 'gl', pattern: '#,##0.00' })(1234.5)`, '1.234,50'],
  [`createNumberFormatter({ locale: 'is', style: 'percent', fractionDigits: 1 })(12.345)`, '1.234,5%'],
  [`createNumberFormatter({ locale: 'is', style: 'currency', currency: 'EUR' })(1234.5)`, '€\u00a01.234,50'],
  [`createCompactFormatter({ locale: 'ka', maximumFractionDigits: 1 })(1500)`, '1,5K'],
  [`createNumberFormatter({ locale: 'ne' })(1234567.5)`, '१२,३४,५६७.५'],
  [`createNumberFormatter({ locale: 'ne-u-nu-latn' })(1234567.5)`, '12,34,567.5'],
  [`createNumberFormatter({ locale: 'ps-u-nu-latn' })(1234.5)`, '1.234,5'],
  [`createNumberFormatter({ locale: 'is-u-nu-arab' })(1234.5)`, '١٬٢٣٤٫٥'],
])('%s gives %j', async (call, result) => {
  expect(await page.evaluate(`numbers.${call}`)).toBe(result);
});
