// The rows for compiled catalogs: `load` of a bundle with one message, compiled with `--data cldr --locales en-US`.
import { type CatalogOptions, compileBundles } from '@x/catalog';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../build/src/workspace.js';

export type OneMessage = readonly [pattern: string, options?: CatalogOptions];

export const COMPILED: Readonly<Record<string, OneMessage>> = {
  'compiled-text': ['Hello'],
  'compiled-argument': ['Hi {0}'],
  'compiled-argument-no-dates': ['Hi {0}', { plainDates: false }],
  'compiled-plural': ['{n, plural, one {# file} other {# files}}', { syntax: 'icu' }],
  'compiled-number-date': ['{0,number} files on {1,date}'],
};

/** Gives a module that exports the bundle's `load`. Its project has @x/catalog alone, and is removed when the process ends. */
export function compileRow([pattern, options]: OneMessage): string {
  const project = mkdtempSync(join(tmpdir(), 'x-text-size-'));
  process.once('exit', () => rmSync(project, { recursive: true, force: true }));
  mkdirSync(join(project, 'node_modules/@x'), { recursive: true });
  symlinkSync(join(root, 'packages/catalog'), join(project, 'node_modules/@x/catalog'), 'junction');

  const folder = join(project, 'bundles');
  mkdirSync(folder);
  writeFileSync(join(folder, 'Messages.properties'), `message=${pattern}\n`);
  compileBundles(folder, folder, { ...options, data: 'cldr', locales: ['en-US'] });
  return `export { load } from ${JSON.stringify(join(folder, 'Messages/index.js'))}`;
}
