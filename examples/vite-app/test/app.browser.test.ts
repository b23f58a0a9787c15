import { launchChromium, serve } from '@x-tools/browser';
import { appendFileSync, cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { folderOf } from '../../../packages/resource-bundle/test/folder.js';
import { buildApp, root } from './build.js';

async function openPage() {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  return page;
}

test('the built app switches locale, and fetches a locale only when it is chosen', async () => {
  const outDir = folderOf({});
  await buildApp(outDir);
  const site = await serve(outDir);
  onTestFinished(() => site.close());
  const page = await openPage();
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  const translations = () => fetched.flatMap((url) => /Shop_(\w+)/.exec(url)?.[1] ?? []);

  await page.goto(site.url);
  await page.getByText('Basket', { exact: true }).waitFor();
  expect(await page.textContent('output')).toBe("Ana's basket holds 3 chairs, for €1,499.70.");
  expect(translations()).toEqual([]);

  await page.selectOption('select', 'de');
  await page.getByText('Warenkorb').waitFor();
  expect(await page.textContent('output')).toBe('Der Korb von Ana enthält 3 Stühle für 1.499,70 €.');

  await page.fill('input', '1');
  await page.selectOption('select', 'de-AT');
  await page.getByText('Einkaufswagerl').waitFor();
  expect(await page.textContent('output')).toBe('Der Korb von Ana enthält einen Stuhl für 499,90 €.');
  expect(translations()).toEqual(['de', 'de_AT']);
});

test('under the dev server, an edit reloads the page and a fault shows at its line', async () => {
  const copy = folderOf({});
  for (const name of ['index.html', 'src', 'x-text.config.json'])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  const configFile = join(root, 'vite.config.ts');
  const server = await createServer({ root: copy, configFile, logLevel: 'silent', server: { host: '127.0.0.1' } });
  onTestFinished(() => server.close());
  await server.listen();
  const page = await openPage();
  const edit = (text: string) => writeFileSync(join(copy, 'src/i18n/Shop.properties'), text);
  const rest = 'label.language=\nlabel.count=\nsummary={0} {1} {2}';

  await page.goto(server.resolvedUrls!.local[0]!);
  await page.getByText('Basket', { exact: true }).waitFor();
  edit(`title=Trolley\n${rest}`);
  await page.getByText('Trolley').waitFor();
  edit(`${rest}\ntitle=Broken {`);
  expect(await page.locator('vite-error-overlay .file').textContent()).toContain('Shop.properties:4:13');
  edit(`title=Mended\n${rest}`);
  await page.getByText('Mended').waitFor();

  // The key is not spelt out at first, and then only in a file that nothing imports.
  edit(`title=Again\nmore=Newly used\n${rest}`);
  await page.getByText('Again').waitFor();
  const show = "document.body.append((await load('en', { onMissing: () => 'Left out' }))('MORE'.toLowerCase()));";
  appendFileSync(join(copy, 'src/main.ts'), show);
  await page.getByText('Left out').waitFor();
  writeFileSync(join(copy, 'src/keys.ts'), "export const KEYS = ['more'];");
  await page.getByText('Newly used').waitFor();
});
