import { createCatalog, stringifyMessages } from '@x/catalog-runtime';
import fc from 'fast-check';
import { parse, parseFragment } from 'parse5';
import { describe, expect, test } from 'vitest';
import { compile } from '../compile/compile.js';
import { load as loadForged } from '../fixtures/v2/Forged/index.js';
import { READINGS } from '../readings.js';
import { argumentSets, hostileBundle, hostileText, SAFE_ATTRIBUTES, SAFE_ELEMENTS, SCRIPT_SCHEMES } from './hostile.js';
import { ENGINES, h } from './render.js';

const toTree = ({ value, tagName, attrs, childNodes }) =>
  value ?? h(tagName, Object.fromEntries(attrs.map((a) => [a.name, a.value])), ...childNodes.map(toTree));

function listUnsafe(nodes): string[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return [];
    const { name, attributes, children } = node;
    const scheme = URL.parse(attributes.href ?? '', 'https://example.org')?.protocol;
    return [
      ...(SAFE_ELEMENTS.includes(name) ? [] : [name]),
      ...Object.keys(attributes).filter((attribute) => !SAFE_ATTRIBUTES.includes(attribute)),
      ...(SCRIPT_SCHEMES.includes(scheme) ? [scheme] : []),
      ...listUnsafe(children),
    ];
  });
}

describe.each([false, true])('with keepGoing %s', (keepGoing) => {
  test.each(READINGS)('hostile text in every place gives only safe markup, in %j', async (reading) => {
    const options = { ...reading, keepGoing };
    const { files, keys } = hostileBundle(options, 8);
    const t = await compile(files, options).load('en', { timeZone: 'UTC' });
    const texts = fc.sample(hostileText, keys.length);
    const rendered = new Set();
    for (const [index, key] of keys.entries()) {
      for (const args of argumentSets(texts[index])) {
        let nodes, html;
        try {
          [nodes, html] = [t.toNodes(key, args, h), t.toHtml(key, args)];
        } catch (error) {
          // The arguments are not of the form that this message takes.
          expect(error, key).toMatchObject({ name: expect.stringMatching(/Error$/), code: expect.any(String) });
          expect(error.code).not.toBe('UNSAFE_MARKUP');
          continue;
        }
        rendered.add(key);
        expect(listUnsafe([...nodes, ...parseFragment(html).childNodes.map(toTree)]), html).toEqual([]);
      }
    }
    expect(rendered.size).toBeGreaterThan(keys.length * 0.9);
  });
});

test('a kept catalog of version 2 shows the steps that a translation forged as text', async () => {
  const t = await loadForged('de');
  expect(t.toNodes('bold', [], h)).toEqual([h('b', {}, 'Hi')]);
  expect(t.toNodes('plain', {}, h)).toEqual([t('plain', {})]);
  expect(t.toNodes('inside', {}, h)).toEqual([h('b', {}, expect.stringContaining('\0<a\0'))]);
  expect(t.toHtml('plain', {})).not.toContain('<');
});

describe('whatever a module says', () => {
  const render = (version: number, markup) => {
    const compiled = { version, baseName: 'M', locale: 'en', messages: [['k', '']], markup: [['k', markup]] };
    return () => createCatalog(compiled, {}, ENGINES).toNodes('k', [], h);
  };
  const refusal = expect.objectContaining({ code: 'UNSAFE_MARKUP' });
  const close = { close: true };

  test.each(['script', 'SCRIPT', 'iframe', 'object', 'style', 'svg:script', 'b onclick=go()', ''])(
    'the element %j is refused',
    (name) => {
      expect(render(3, ['text', { open: 'element', name }, close])).toThrow(refusal);
      expect(render(3, ['java', [0], { open: 'tag-or-element', name }, close])).toThrow(refusal);
      expect(render(2, `\0<${name}\0\0>\0`)).toThrow(refusal);
    },
  );

  test.each(['onerror', 'onClick', 'srcdoc', 'innerHTML', 'outerHTML', '.innerHTML', '__proto__', 'a="" onload'])(
    'the attribute %j is refused',
    (name) => {
      const markup = ['text', { open: 'element', name: 'b' }, { open: 'attribute', name }, close, close];
      expect(render(3, markup)).toThrow(refusal);
      expect(render(2, `\0<b\0\0@${name}\0\0>\0\0>\0`)).toThrow(refusal);
    },
  );

  test('the steps of version 2 are text in version 3', () => {
    expect(render(3, ['text', '\0<b\0\0>\0'])()).toEqual(['\0<b\0\0>\0']);
  });
});

test('stringifyMessages stays inside a script element', async () => {
  const text = "</script><!--<script>$'\u2028";
  const { open, load } = compile({ 'M.properties': `k=${text}` }, { syntax: 'text' });
  const json = stringifyMessages(await load('en'));
  const page = parse('<script>HERE</script><p>'.replace('HERE', json));
  const [head, body] = page.childNodes[0].childNodes;
  expect(body.childNodes.map(({ nodeName }) => nodeName)).toEqual(['p']);
  expect((await open()).restore(JSON.parse(head.childNodes[0].childNodes[0].value))('k')).toBe(text);
});
