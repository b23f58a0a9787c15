import { type Browser, openPage, serve } from '@x-tools/browser';
import { deepEqual } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipped } from '../measure.js';

export interface Visit {
  /** What the page shows. */
  readonly lines: readonly string[];
  /** The scripts that the browser fetched, each gzipped alone. */
  readonly scripts: readonly (readonly [path: string, bytes: number])[];
}

/** Opens the built page in `folder`, as a user whose browser is set to `locale`. */
export async function visit(browser: Browser, folder: string, locale: string): Promise<Visit> {
  const site = await serve(folder);
  const { page, complaints } = await openPage(browser, { locale });
  try {
    const paths = new Set<string>();
    page.on('request', (request) => paths.add(new URL(request.url()).pathname));
    await page.goto(site.url);
    const text = await page.locator('pre:not(:empty)').textContent();
    deepEqual(complaints, []);
    const scripts = [...paths].filter((path) => path.endsWith('.js'));
    return {
      lines: text!.split('\n'),
      scripts: scripts.map((path) => [path, gzipped(readFileSync(join(folder, path)))]),
    };
  } finally {
    await page.close();
    await site.close();
  }
}
