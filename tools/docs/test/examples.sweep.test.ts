import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { root } from '../../build/src/workspace.js';
import { findExamples, withChecks } from '../src/examples.js';
import { listPages } from '../src/pages.js';
import { typeCheck } from '../src/type-check.js';

const folder = join(import.meta.dirname, '../dist');
const examples = listPages().flatMap((page) =>
  findExamples(readFileSync(join(root, page), 'utf8')).map(({ line, code }) => [`${page}:${line}`, code]),
);

async function run(place, code) {
  const file = join(folder, `${place.replace(/\W/g, '-')}.ts`);
  writeFileSync(file, `import { claims } from '../test/claims.js';\n${withChecks(code)}`);
  // What one example registers or sets as a default must not reach the next.
  vi.resetModules();
  await import(file);
}

beforeAll(() => {
  mkdirSync(folder, { recursive: true });
  vi.spyOn(console, 'log').mockImplementation(() => {});
});
afterAll(() => rmSync(folder, { recursive: true }));

test.each(examples)('%s does what it says', run);

test.each([
  ['a wrong result', '1 + 1; // => 3'],
  ['an error that does not come', '1 + 1; // throws WRONG_TYPE'],
  ['a claim about nothing', '// => 3'],
])('an example fails for %s', async (name, code) => {
  await expect(run(name, code)).rejects.toThrow();
});

test('the examples type-check against the built declarations', () => {
  const wrong = ['a wrong argument', `import { Locale } from '@x/locale';\nnew Locale(1);`];
  expect(typeCheck(new Map([...examples, wrong]))).toEqual([expect.stringMatching(/^a wrong argument: .*'number'/)]);
});
