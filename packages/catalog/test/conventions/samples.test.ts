import { compileBundles } from '@x/catalog';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../check.js';
import { typeCheck } from '../type-check.js';
import { FOLDER, OPTIONS, SAMPLES } from './samples.js';

// Users keep compiled catalogs, so never regenerate these.
test.each(SAMPLES)('a kept catalog of the convention %s runs', async (name, args, text) => {
  const { load } = await import(join(FOLDER, name, 'index.js'));
  expect((await load('de', { timeZone: 'UTC' }))('k', args)).toBe(text);
});

test('each convention takes its arguments, and no wrong ones', () => {
  const folder = folderOf({});
  compileBundles(join(FOLDER, 'bundles'), folder, OPTIONS);
  const calls = SAMPLES.map(
    ([name, args]) =>
      `const ${name} = await (await import('./${name}/index.js')).load(); ${name}('k', ${JSON.stringify(args)});`,
  );
  const wrong = [
    "Printf('k', ['Tee', 1n, 0])",
    "Printf('k', [new Date(), 1, 0])",
    "Nls('k', ['a'])",
    "Placeholder('k', { nom: 'Ana' })",
    "Wicket('k', { user: { age: 1 }, 0: true })",
    "Validator('k', { validatedValue: { nom: 'Tee' } })",
    "Mixed('k', { min: 1 })",
  ];
  const code = [
    ...calls,
    "Names('k'); Validator('k'); Mixed('k'); Mixed('k', ['Age']); Wicket('k', { user: { age: 1 } });",
    ...wrong.map((call) => `// @ts-expect-error\n${call};`),
  ];
  expect(typeCheck(folder, `export {};\n${code.join('\n')}`)).toEqual([]);
});
