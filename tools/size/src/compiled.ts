// The rows for compiled catalogs: `load` of a bundle with one message, compiled with `--data cldr --locales en-US`.
import { type CatalogOptions, compileBundles } from '@x/catalog';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../build/src/workspace.js';

export interface CompiledRow {
  /** A module that exports the bundle's `load`. */
  readonly source: string;
  /** What we aim for, in bytes. */
  readonly target: number;
}

const BUNDLES: readonly (readonly [name: string, pattern: string, target: number, options?: CatalogOptions])[] = [
  ['compiled-text', 'Hello', 2_000],
  ['compiled-argument', 'Hi {0}', 5_500],
  ['compiled-argument-no-dates', 'Hi {0}', 5_500, { plainDates: false }],
  ['compiled-plural', '{n, plural, one {# file} other {# files}}', 6_500, { syntax: 'icu' }],
  ['compiled-number-date', '{0,number} files on {1,date}', 10_500],
];

/** Compiles the bundles in a project that has @x/catalog alone, and which is removed when the process ends. */
export function compiledRows(): Record<string, CompiledRow> {
  const project = mkdtempSync(join(tmpdir(), 'x-text-size-'));
  process.once('exit', () => rmSync(project, { recursive: true, force: true }));
  mkdirSync(join(project, 'node_modules/@x'), { recursive: true });
  symlinkSync(join(root, 'packages/catalog'), join(project, 'node_modules/@x/catalog'), 'junction');

  const rows = BUNDLES.map(([name, pattern, target, options]) => {
    const folder = join(project, name);
    mkdirSync(folder);
    writeFileSync(join(folder, 'Messages.properties'), `message=${pattern}\n`);
    compileBundles(folder, folder, { ...options, data: 'cldr', locales: ['en-US'] });
    const source = `export { load } from ${JSON.stringify(join(folder, 'Messages/index.js'))}`;
    return [name, { source, target }] as const;
  });
  return Object.fromEntries(rows);
}
