import { preferredLocales } from '@x/react/server';
import { expect, test } from 'vitest';

test.each([
  ['da, en-gb;q=0.8, en;q=0.7', ['da', 'en-gb', 'en']],
  ['en;q=0.5,is-IS , de ; Q=0.50', ['is-IS', 'en', 'de']],
  ['*, fr;q=0, de;q=much, ../x, pt-BR', ['pt-BR']],
  ['', []],
  [null, []],
])('%s', (header, expected) => {
  expect(preferredLocales(header)).toEqual(expected);
});

test('reads only the first 20', () => {
  expect(preferredLocales('de,'.repeat(1000))).toHaveLength(20);
});
