import { checkBundles } from '@x/catalog';
import { expect, test } from 'vitest';
import { findingsFor, folderOf } from '../check.js';
import { compile } from '../compile/compile.js';

test.each([
  ['%0', "Moved '%0' to %1 (100%, %s, {0})", ['%1', 1234.5], "Moved '%1' to 1234.5 (100%, %s, {0})"],
  ['%0', '%10 and %2', ['a', 'b'], 'b0 and %2'],
  ['%0', 'http://example.org/a%20b/%0', ['x', 'y', 'z'], 'http://example.org/a%20b/x'],
  ['{0}', "l'objet {10} {0,number}", Array(11).fill('x'), "l'objet x {0,number}"],
  ['{{name}}', '{{ user.name }} has {{n}} {n} {{none}}', { 'user.name': 'Ana', n: 1000 }, 'Ana has 1000 {n} {{none}}'],
  ['${name}', '$${price} ${constructor}', { price: null }, '$null ${constructor}'],
  [':name', 'At 10:30 :who', { who: 'Ana' }, 'At 10:30 Ana'],
  ['__name__', '__first_name__ and __b__', { first_name: 1, b: 2 }, '1 and 2'],
  ['%(name)s', '%(a)s', new Map([['a', [1, 2]]]), '[1, 2]'],
])('with %s, %s is filled in', async (placeholder, text, args, expected) => {
  const t = await compile({ 'M.properties': `k=${text}` }, { syntax: 'text', placeholder }).load('de');
  expect(t('k', args)).toBe(expected);
});

test('indexes are typed as an array, and names as an object', () => {
  const typesOf = (placeholder: string) =>
    compile({ 'M.properties': 'k=%1 {{a}}' }, { syntax: 'text', placeholder }).read('M/index.d.ts');
  expect(typesOf('%0')).toContain('"k": [args: readonly [unknown, x.PlainArgument]]');
  expect(typesOf('{{name}}')).toContain('"k": [args: { readonly "a": x.PlainArgument }]');
});

test('a translation is held to the placeholders of its base', () => {
  expect(findingsFor('%0 of %1', ['de', '%0 von %2'], { syntax: 'text', placeholder: '%0' })).toMatchObject([
    { rule: 'dropped-argument', mend: 'Add %1' },
    { rule: 'unknown-argument', message: 'The base message has no %2' },
  ]);
});

test('it does not reach a file of another syntax', async () => {
  const options = {
    syntax: 'text',
    placeholder: '%0',
    overrides: [{ files: 'M', syntax: 'java', rawWithoutArguments: true }],
  } as const;
  expect((await compile({ 'M.properties': 'k=%0' }, options).load('en'))('k', ['x'])).toBe('%0');
});

test.each([
  ...['', '0', 'name', '%s', '%1', 'x0', '{0}{0}'].map((placeholder) => ({ syntax: 'text', placeholder })),
  { placeholder: '%0' },
])('%j is refused', (options) => {
  expect(() => checkBundles([folderOf({})], options)).toThrow(expect.objectContaining({ code: 'OUT_OF_RANGE' }));
});
