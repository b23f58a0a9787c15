import { compileBundles } from '@x/catalog';
import { stringifyProperties } from '@x/resource-bundle';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Compiles one bundle with Spring's habits, and loads it in German. */
export async function loadSpring(entries: Record<string, string>, options = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'x-text-'));
  try {
    writeFileSync(join(folder, 'M.properties'), stringifyProperties(entries));
    compileBundles(folder, join(folder, 'out'), { rawWithoutArguments: true, ...options });
    const { load } = await import(join(folder, 'out/M/index.js'));
    return await load('de-DE', { timeZone: 'UTC' });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
