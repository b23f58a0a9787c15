import { launchChromium, serve } from '@x-tools/browser';
import { ResourceBundle } from '@x/resource-bundle';
import { folderLoader } from '@x/resource-bundle/node';
import { build } from 'esbuild';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { READERS, writeReport } from '../src/report.js';

const example = join(import.meta.dirname, '..');

test('the report reads the same in Chromium as in Node, under a policy that forbids eval', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'portfolio-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(join(example, 'public'), folder, { recursive: true });
  const entryPoints = [join(example, 'src/browser.ts')];
  await build({ entryPoints, outdir: folder, bundle: true, minify: true, format: 'esm', tsconfigRaw: {} });

  const [site, browser] = await Promise.all([serve(folder), launchChromium()]);
  onTestFinished(() => Promise.all([site.close(), browser.close()]));
  const page = await browser.newPage({ locale: 'ja-JP', timezoneId: 'Asia/Tokyo' });
  const complaints = [];
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  const response = await page.goto(site.url);
  await page.waitForSelector(`pre[lang=${READERS.at(-1).locale}]`);

  const loader = folderLoader(join(example, 'public/messages'));
  expect(await page.locator('pre').allTextContents()).toEqual(
    READERS.map(({ locale, timeZone }) =>
      writeReport(ResourceBundle.getBundle('Report', locale, loader), timeZone).join('\n'),
    ),
  );
  expect(response.headers()['content-security-policy']).toMatch(/^default-src 'self';(?!.*unsafe)/);
  expect(complaints).toEqual([]);
});
