import { launchChromium, serve } from '@x-tools/browser';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { folderOf } from '../../check.js';
import { installCatalog } from '../../type-check.js';
import { BUNDLES, compile, parseAnswers, RECORDED, ZONE } from './project.js';

const importers = BUNDLES.map((bundle) => `'${bundle}': () => import('./${bundle}/index.js')`);
const MAIN = `
  import { findDisagreements } from './compare.js';
  const bundles = { ${importers} };
  globalThis.compare = (answers) => findDisagreements(answers, (name) => bundles[name](), '${ZONE}');`;

test("in Chromium, every key in every locale is the JVM's text, with just @x/catalog installed", async () => {
  const root = folderOf({
    'index.html': '<script type="module" src="./main.js"></script>',
    'main.js': MAIN,
    'compare.js': readFileSync(join(import.meta.dirname, 'compare.js')),
  });
  installCatalog(root);
  compile(root, RECORDED.snapshot);
  await build({ root, configFile: false, logLevel: 'error' });

  const site = await serve(join(root, 'dist'));
  onTestFinished(() => site.close());
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(site.url);
  const answers = parseAnswers(readFileSync(RECORDED.answers, 'utf8'));
  expect(answers.length).toBeGreaterThan(300);
  expect(await page.evaluate((given) => globalThis.compare(given), answers)).toEqual([]);
});
