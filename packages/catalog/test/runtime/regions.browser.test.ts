import { compileBundles } from '@x/catalog';
import { launchChromium, serve } from '@x-tools/browser';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { folderOf } from '../check.js';
import { installCatalog } from '../type-check.js';

const MAIN = `
  import { load } from './out/M/index.js';
  globalThis.shown = load(navigator.languages, { timeZone: 'UTC' }).then((t) => t.locale + ' ' + t('day', [new Date('2025-03-05')]));`;

test('in Chromium, a user gets the dates of their region, and only an unusual one fetches a module more', async () => {
  const root = folderOf({
    'index.html': '<script type="module" src="./main.js"></script>',
    'main.js': MAIN,
    'java/M.properties': 'day={0,date,short}',
    'java/M_de.properties': 'day=am {0,date,short}',
  });
  installCatalog(root);
  compileBundles(join(root, 'java'), join(root, 'out'), { data: 'cldr', regions: true });
  await build({ root, configFile: false, logLevel: 'error' });

  const site = await serve(join(root, 'dist'));
  onTestFinished(() => site.close());
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const visit = async (locale) => {
    const page = await browser.newPage({ locale });
    const scripts = [];
    page.on('request', (request) => request.url().endsWith('.js') && scripts.push(request.url()));
    await page.goto(site.url);
    return { shown: await page.evaluate(() => globalThis.shown), scripts: scripts.length };
  };
  const american = await visit('en-US');
  expect(american.shown).toBe('en-US 3/5/25');
  expect(await visit('en-GB')).toEqual({ shown: 'en-GB 05/03/2025', scripts: american.scripts + 1 });
});
