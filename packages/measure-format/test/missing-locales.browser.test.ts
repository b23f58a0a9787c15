// The default data, which is the host's, in Chromium.
import { launchChromium } from '@x-tools/browser';
import { build } from 'esbuild';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

let browser;
let page;
const warnings: string[] = [];

beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: `
        import { registerLocaleData } from '@x/locale';
        import { Measure, MeasureFormat, MeasureUnit } from '@x/measure-format';
        import basque from '../../locale-data/dist/units/eu.js';
        registerLocaleData(basque);
        globalThis.write = (locale) =>
          MeasureFormat.getInstance(locale, 'WIDE').format(new Measure(5, MeasureUnit.KILOMETER));`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    tsconfig: join(import.meta.dirname, '../../../tsconfig.json'),
    write: false,
  });
  browser = await launchChromium();
  page = await browser.newPage();
  page.on('console', (message) => warnings.push(message.text()));
  await page.addScriptTag({ content: outputFiles[0].text });
});
afterAll(() => browser?.close());

test('a language without units writes symbols and warns once, naming its pack, unless that is registered', async () => {
  // Chromium claims Kazakh, and has English words for it.
  const texts = await page.evaluate(`['is-IS', 'is', 'kk', 'eu', 'de', 'en-GB', 'und'].map(write)`);
  expect(texts).toEqual(['5 km', '5 km', '5 km', '5 kilometro', '5 Kilometer', '5 kilometres', '5 km']);
  expect(warnings.map((warning) => warning.split(' ').at(-1))).toEqual([
    '@x/locale-data/units/is',
    '@x/locale-data/units/kk',
  ]);
});
