import { compileBundles } from '@x/catalog';
import { launchChromium, serve } from '@x-tools/browser';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { folderOf } from '../check.js';
import { installCatalog } from '../type-check.js';
import { FOLDER, OPTIONS, SAMPLES } from './samples.js';

test("in Chromium, each convention gives its text, on the host's data and on its own", async () => {
  const calls = ['host', 'cldr'].flatMap((data) =>
    SAMPLES.map(([name, args]) => `show(import('./${data}/${name}/index.js'), ${JSON.stringify(args)})`),
  );
  const root = folderOf({
    'index.html': '<script type="module" src="./main.js"></script>',
    'main.js': `
      const show = async (bundle, args) => (await (await bundle).load('de', { timeZone: 'UTC' }))('k', args);
      globalThis.texts = Promise.all([${calls}]);`,
  });
  installCatalog(root);
  compileBundles(join(FOLDER, 'bundles'), join(root, 'host'), OPTIONS);
  compileBundles(join(FOLDER, 'bundles'), join(root, 'cldr'), { ...OPTIONS, data: 'cldr', locales: ['de'] });
  await build({ root, configFile: false, logLevel: 'error' });

  const site = await serve(join(root, 'dist'));
  onTestFinished(() => site.close());
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(site.url);
  const texts = SAMPLES.map(([, , text]) => text);
  expect(await page.evaluate(() => globalThis.texts)).toEqual([...texts, ...texts]);
});
