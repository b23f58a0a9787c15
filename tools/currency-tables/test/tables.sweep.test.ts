import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { currencyTables } from '../src/tables.js';

test.each(Object.entries(currencyTables()))('the committed %s is what CLDR gives', (name, text) => {
  expect(readFileSync(new URL(`../../../packages/number-format/src/${name}`, import.meta.url), 'utf8')).toBe(text);
});
