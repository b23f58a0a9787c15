import core from '@messageformat/core';
import { compileBundles } from '@x/catalog';
import type { Messages } from '@x/catalog/runtime';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { drawInputs, type Job, overMagnitudes } from '../job.js';

type FileMessages = Messages<{ files: [args: { n: number }] }>;

// Its types describe an ES module, but it is CommonJS.
const CompilingFormat = core as unknown as typeof core.default;

const PLURAL = '{n, plural, one {# file} other {# files}}';

/** As for the size table: `--data cldr --locales en-US`. The output lies where it can find @x/catalog. */
async function compileAndLoad(): Promise<FileMessages> {
  const cache = join(import.meta.dirname, '../../node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'catalog-'));
  try {
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(folder, 'Messages.properties'), `files=${PLURAL}\n`);
    compileBundles(folder, folder, { syntax: 'icu', data: 'cldr', locales: ['en-US'] });
    const index = pathToFileURL(join(folder, 'Messages/index.js')).href;
    const { load } = (await import(index)) as { load: (locale: string) => Promise<FileMessages> };
    return await load('en-US');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const t = await compileAndLoad();
const peer = new CompilingFormat('en-US').compile(PLURAL);
const counts = drawInputs((random) => ({ n: Math.floor(overMagnitudes(random)) }));

const jobs: readonly Job[] = [
  {
    name: 'A plural with # from a compiled catalog',
    target: 5,
    ours: (index) => t('files', counts[index]!),
    peer: { name: '@messageformat/core', run: (index) => peer(counts[index]) },
  },
];

export default jobs;
