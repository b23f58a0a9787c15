import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as catalog from '@x/catalog';
import * as bundles from '@x/resource-bundle';
import { afterAll } from 'vitest';
import { catalogOptions, configOptions } from '../options/catalog.js';
import { boolean, called, just, list, optional, options, string } from '../kinds.js';
import { functions } from '../row.js';

const folder = mkdtempSync(join(tmpdir(), 'x-text-arguments-'));
writeFileSync(join(folder, 'M.properties'), 'a=b');
afterAll(() => rmSync(folder, { recursive: true }));

export const checkingRows = [
  ...functions(catalog, {
    checkBundles: { paths: list(string(folder)), options: options(catalogOptions) },
    fixBundles: {
      paths: list(string(folder)),
      options: options({ ...catalogOptions, unsafeFixes: boolean }),
    },
    resolveConfig: { given: called('options', options(configOptions)), folder: optional(string(folder)) },
    suggestConfig: { folder: string(folder), root: optional(string(folder)) },
  }),
  ...functions(bundles, {
    editProperties: {
      input: string('a=b'),
      edits: called('edit', list(just({ key: 'a', value: 'c' }))),
      options: options({
        encoding: just('utf-8'),
        fileName: string('M.properties'),
        onEncodingGuess: just(() => {}, 'function'),
      }),
    },
  }),
];
