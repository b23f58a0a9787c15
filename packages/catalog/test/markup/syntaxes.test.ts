import { compileBundles } from '@x/catalog';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../../../resource-bundle/test/folder.js';
import { h } from './render.js';

async function compile(text: string, options) {
  const folder = folderOf({ 'M.properties': text });
  expect(compileBundles(folder, join(folder, 'out'), options).errors).toEqual([]);
  return import(join(folder, 'out/M/index.js'));
}

// An argument that looks like HTML, and like the steps of compiled markup.
const VALUE = '"><i>\0<script\0';
const ESCAPED = '&quot;&gt;&lt;i&gt;\0&lt;script\0';

test.each([
  ['java', '{0}', [VALUE]],
  ['icu', '{v}', { v: VALUE }],
  ['wicket', '${user.name}', { user: { name: VALUE } }],
  ['bean-validation', '{v}', { v: VALUE }],
  ['bean-validation', '${validatedValue}', { validatedValue: VALUE }],
])('in the syntax %s, %s is text', async (syntax, placeholder, args) => {
  const { load } = await compile(`a=<b title="${placeholder}">${placeholder}</b> &amp;\nplain=${placeholder}`, {
    syntax,
  });
  const t = await load('en');
  expect(t('a', args)).toBe(`<b title="${VALUE}">${VALUE}</b> &amp;`);
  expect(t.toHtml('a', args)).toBe(`<b title="${ESCAPED}">${ESCAPED}</b> &amp;`);
  expect(t.toNodes('a', args, h)).toEqual([h('b', { title: VALUE }, VALUE), ' &']);
  expect(t.toHtml('plain', args)).toBe(ESCAPED);
});

test.each([
  ['java', '{0}', (element) => [element]],
  ['icu', '{v}', (v) => ({ v })],
  ['wicket', '${v}', (v) => ({ v })],
  ['bean-validation', '{v}', (v) => ({ v })],
])('in the syntax %s, %s may be an element', async (syntax, placeholder, argsOf) => {
  const t = await (await compile(`a=<b>${placeholder}</b>`, { syntax })).load('en');
  const element = { $$typeof: Symbol.for('react.element') };
  expect(t.toNodes('a', argsOf(element), h)).toEqual([h('b', {}, element)]);
});

test('a text that is no pattern has markup too', async () => {
  const t = await (await compile("a=<a href='/x'>It's {0}</a>", { syntax: 'text' })).load('en');
  expect(t.toHtml('a')).toBe('<a href="/x">It&#39;s {0}</a>');
});

test('the text for a missing key is only text', async () => {
  const t = await (await compile('a=<b>x</b>', {})).load('en', { onMissing: (key) => key });
  expect(t.toHtml(VALUE)).toBe(ESCAPED);
});

test('the pseudo-locale keeps elements, links and entities', async () => {
  const t = await (await compile('a=See <a href="{0}/configure">it</a>&amp;', { pseudoLocale: true })).load('en-XA');
  expect(t.toHtml('a', ['/ci'])).toMatch(/^[^<]+<a href="\/ci\/configure">[^it<]+<\/a>&amp;/);
});
