import core from '@messageformat/core';
import type { Messages } from '@x/catalog/runtime';
import { pathToFileURL } from 'node:url';
import { withCompiledBundle } from '../compiled-bundle.js';
import { drawInputs, type Job } from '../job.js';
import { count, drawHoldings, PLURAL, SENTENCE } from '../plurals.js';

type FileMessages = Messages<{ files: [args: object]; sentence: [args: object] }>;

// Its types describe an ES module, but it is CommonJS.
const CompilingFormat = core as unknown as typeof core.default;

const t = await withCompiledBundle({ files: PLURAL, sentence: SENTENCE }, async (index) => {
  const { load } = (await import(pathToFileURL(index).href)) as { load: (locale: string) => Promise<FileMessages> };
  return load('en-US');
});
const peer = new CompilingFormat('en-US').compile(PLURAL);
const peerSentence = new CompilingFormat('en-US').compile(SENTENCE);
const counts = drawInputs((random) => ({ n: count(random) }));
const holdings = drawHoldings();

const jobs: readonly Job[] = [
  {
    name: 'A plural with # from a compiled catalog',
    target: 5,
    ours: (index) => t('files', counts[index]!),
    peer: { name: '@messageformat/core', run: (index) => peer(counts[index]) },
  },
  {
    name: 'A sentence with two strings and a plural, from a compiled catalog',
    ours: (index) => t('sentence', holdings[index]!),
    peer: { name: '@messageformat/core', run: (index) => peerSentence(holdings[index]) },
  },
];

export default jobs;
