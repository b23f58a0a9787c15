import { describe, expect, test } from 'vitest';
import { FIRST_PAGES, measureLazyParsers } from '../src/routes.js';

// The two parsers are over 30 KB, all of which a package in one module would put on the first page.
describe.each([
  ['Vite', 2_000],
  ['esbuild', 6_500],
])('in %s', (splitter, most) => {
  test.each(Object.keys(FIRST_PAGES))("a lazy route's parsers stay out of a first page with %s", async (page) => {
    expect(await measureLazyParsers(page, splitter)).toBeLessThan(most);
  });

  test('and so from the root package', async () => {
    expect(await measureLazyParsers('catalog', splitter, 'x-text/')).toBeLessThan(most);
  });
});
