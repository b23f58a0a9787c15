import { readCases, replay } from '@x-tools/oracle';
import { createMessageSource } from '@x/catalog/runtime';
import { join } from 'node:path';
import { beforeAll, describe } from 'vitest';
import { loadSpring } from './load.js';

// Every case has the same bundles.
const [{ bundles }] = readCases(join(import.meta.dirname, '../../../../tools/oracle/cases/message-source.jsonl')).cases;

describe.each([
  ["the host's data", {}],
  ['data built in', { data: 'cldr', locales: ['de-DE'] }],
])('with %s', (_, options) => {
  let messages;
  beforeAll(async () => {
    messages = await Promise.all(bundles.map((entries) => loadSpring(entries, options)));
  });

  replay('message-source', ({ call, useCodeAsDefaultMessage }) =>
    createMessageSource(messages, { useCodeAsDefaultMessage }).getMessage(...call),
  );
});
