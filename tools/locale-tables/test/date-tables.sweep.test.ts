import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { printDateTables } from '../src/date-tables.js';

/** Prettier may join or break the lines of a string. */
const tokens = (source: string) => source.replace(/' \+\s+'/g, '').split(/\s+/);

test('the committed tables of dates are what CLDR and the recorded abbreviations give', () => {
  for (const [path, text] of Object.entries(printDateTables())) {
    const committed = readFileSync(new URL(`../../../packages/date-format/src/${path}`, import.meta.url), 'utf8');
    expect(tokens(committed), path).toEqual(tokens(text));
  }
});
