import fc from 'fast-check';
import { defaultTreeAdapter, html, parseFragment } from 'parse5';
import { describe, expect, test } from 'vitest';
import { markupOf } from '../../src/markup/markup-of.js';
import { toSafeList } from '../../src/options/safe-list.js';
import { h, messageOf } from './render.js';

const toHtml = (pattern, args?, options?) => messageOf(pattern, options).toHtml(args);

describe('parses as the HTML standard says', () => {
  test.each([
    ['See <a href="{0}/configure">the settings</a>.', 'See <a href="/ci/configure">the settings</a>.'],
    ["<a href=''{0}''>x</a>", '<a href="/ci">x</a>'],
    ['<A HREF={0} Class=error>x</A>', '<a href="/ci" class="error">x</a>'],
    ['&copy; &#x41;&#66; &nbsp;&amp; AT&T &bogus;', '© AB \u00A0&amp; AT&amp;T &amp;bogus;'],
    ['<a href="?a=1&copy=2&amp;b">x</a>', '<a href="?a=1&amp;copy=2&amp;b">x</a>'],
    ['a<br>b<br/>c</br>d<hr>', 'a<br>b<br>c<br>d<hr>'],
    ['<b>open <i>{0}', '<b>open <i>/ci</i></b>'],
    ['stray</b> end', 'stray end'],
    ['<p>one<p>two', '<p>one</p><p>two</p>'],
    ['<ul><li>a<li>b</ul>', '<ul><li>a</li><li>b</li></ul>'],
    ['<b><i>x</b>y</i>', '<b><i>x</i></b><i>y</i>'],
    ['<table> <tr> <td>{0}</table>', '<table><tbody><tr><td>/ci</td></tr></tbody></table>'],
    ['<p><a href="{0}">x<p>y', '<p><a href="/ci">x</a></p><p><a href="/ci">y</a></p>'],
    ['a<!-- {0} <b> -->b', 'ab'],
    ['<abbr title="a > b">x</abbr>', '<abbr title="a &gt; b">x</abbr>'],
  ])('%s', (pattern, expected) => {
    expect(toHtml(pattern, ['/ci'])).toBe(expected);
  });
});

test.each([
  '<nobody>',
  '<nobody>x</nobody>',
  'mail <me@example.org>',
  'a < b, c <b',
  'Usage: convert <input> <output>',
  '<a href="never closed>x',
  '<!-- never closed',
  '<?xml version="1.0"?>',
  'List<String> <3',
])('%s stays text', (text) => {
  expect(messageOf(text).toNodes()).toEqual([text]);
  expect(messageOf(`<i>.</i>${text}`).toNodes()).toEqual([h('i', {}, '.'), text]);
});

test('an argument cannot name an element', () => {
  expect(toHtml('<{0}>x</{0}> <h{1}>', ['b', 1])).toBe('&lt;b&gt;x&lt;/b&gt; &lt;h1&gt;');
});

test('a message without markup is stored once', () => {
  expect(messageOf('a < b & {0,choice,0#c|0<d} <nobody>').encoded).toBeUndefined();
  expect(markupOf('AT&T', toSafeList())).toBeUndefined();
});

describe('branches', () => {
  test.each([
    ["{0,choice,0#none|1#'<'b>{0}'<'/b>}!", ['none!', '<b>1</b>!']],
    ['<a href="/{0,choice,0#new|1#item/{0}}">x</a>', ['<a href="/new">x</a>', '<a href="/item/1">x</a>']],
    ["a {0,choice,0#'<'b>|1#'<'i>}b", ['a <b>b</b>', 'a <i>b</i>']],
    ["{0,choice,0#|1#'<'b>}x{0,choice,0#|1#'<'/b>}y", ['xy', '<b>x</b>y']],
    ['<b {0,choice,0#class=a|1#title=b}>x</b>', ['<b class="a">x</b>', '<b title="b">x</b>']],
    ["<li><b>a{0,choice,0#|1#'<'li>}", ['<li><b>a</b></li>', '<li><b>a</b></li><li></li>']],
    ["<ul><li>a{0,choice,0#|1#'<'li>b}</ul>", ['<ul><li>a</li></ul>', '<ul><li>a</li><li>b</li></ul>']],
  ])('%s', (pattern, expected) => {
    expect([0, 1].map((count) => toHtml(pattern, [count]))).toEqual(expected);
  });

  test('plurals in a row do not multiply', () => {
    const pattern = '{n, plural, one {<b>#</b> file} other {<b>#</b> files}} '.repeat(12);
    const message = messageOf(pattern, { syntax: 'icu' });
    expect(message.toHtml({ n: 1200 })).toBe('<b>1,200</b> files '.repeat(12));
    expect(message.encoded.filter((node) => node[1] === 'plural')).toHaveLength(12);
  });

  test('a # keeps its plural and offset when it moves into a select', () => {
    const pattern = '{n, plural, offset:1 other {{g, select, f {<i>} other {<b>}}# more}}';
    expect(toHtml(pattern, { n: 3, g: 'f' }, { syntax: 'icu' })).toBe('<i>2 more</i>');
  });

  test('markup past the limits is text', () => {
    expect(messageOf('<b>'.repeat(65)).toNodes()).toEqual(['<b>'.repeat(65)]);
    const crossing = messageOf('{n, select, a {<b>} other {<i>}}x'.repeat(30), { syntax: 'icu' });
    expect(crossing.toNodes({ n: 'a' })).toEqual(['<b>x'.repeat(30)]);
  });

  test('every choice of branches gives the tree of the whole string', () => {
    const pieces =
      '<b>,</b>,<i>,</i>,<p>,</p>,<br>,<ul>,<li>,</ul>,<table>,<td>,</table>,</a>,&lt;,text,{w},<a href="{w}">';
    const { sequence } = fc.letrec((tie) => ({
      sequence: fc.array(tie('node'), { maxLength: 4 }).map((nodes) => nodes.join('')),
      node: fc.oneof(
        { maxDepth: 2 },
        { weight: 3, arbitrary: fc.constantFrom(...pieces.split(',')) },
        fc
          .tuple(fc.constantFrom('x', 'y'), tie('sequence'), tie('sequence'))
          .map(([name, first, second]) => `{${name}, select, a {${first}} other {${second}}}`),
      ),
    }));
    const toTree = ({ value, tagName, attrs, childNodes }) =>
      value ?? h(tagName, Object.fromEntries(attrs.map((a) => [a.name, a.value])), ...childNodes.map(toTree));
    const div = defaultTreeAdapter.createElement('div', html.NS.HTML, []);

    fc.assert(
      fc.property(fc.array(sequence, { minLength: 2, maxLength: 2 }), (halves) => {
        // More of them, all with crossing markup, would pass the limit.
        fc.pre(halves.join('').split('select').length <= 4);
        const message = messageOf(halves.join(''), { syntax: 'icu' });
        for (const [x, y] of ['aa', 'ab', 'ba', 'bb']) {
          const args = { x, y, w: 'word' };
          expect(message.toNodes(args)).toEqual(parseFragment(div, message.toText(args), {}).childNodes.map(toTree));
        }
      }),
      { numRuns: 100 },
    );
  });
});

describe('an argument', () => {
  const MARKUP = `"'><img src=x onerror=go()>&amp;\0<b\0`;
  const ESCAPED = '&quot;&#39;&gt;&lt;img src=x onerror=go()&gt;&amp;amp;\0&lt;b\0';

  test('is text in content, in an attribute, and in a message without markup', () => {
    expect(toHtml('<b title={0}>{0}</b>', [MARKUP])).toBe(`<b title="${ESCAPED}">${ESCAPED}</b>`);
    expect(messageOf('<b title={0}>{0}</b>').toNodes([MARKUP])).toEqual([h('b', { title: MARKUP }, MARKUP)]);
    expect(toHtml('Hi {0}', [MARKUP])).toBe(`Hi ${ESCAPED}`);
  });

  test.each(['<b>{0}</b>', '{0}'])('is an element if the caller passes one to %s', (pattern) => {
    const icon = h('svg', {});
    const [first] = messageOf(pattern).toNodes([icon]);
    expect(pattern === '{0}' ? first : first.children[0]).toBe(icon);
    expect(() => toHtml(pattern, [icon])).toThrow(/toNodes/);
  });

  test('is text if it is an object with a text of its own', () => {
    const url = new URL('https://example.org/');
    expect(messageOf('<a href="{0}">{0}</a>').toNodes([url])).toEqual([h('a', { href: url.href }, url.href)]);
  });

  test('cannot be an element in an attribute', () => {
    expect(() => messageOf('<b title={0}>').toNodes([h('i', {})])).toThrow(/in the attribute title/);
  });
});

describe('a script URL is replaced', () => {
  test.each([
    ['<a href="javascript:go()">x</a>', []],
    ['<a href="&#106;ava&Tab;script&colon;go()">x</a>', []],
    ['<a href="{0}">x</a>', [' \u0001JaVa\nScRiPt:go()']],
    ['<a href="java{0}">x</a>', ['script:go()']],
    ['<a href="{0}{1}:go()">x</a>', ['vb', 'script']],
    ['<a href="{0,choice,0#data|1#https}:text/html,x">x</a>', [0]],
  ])('%s with %j', (pattern, args) => {
    expect(toHtml(pattern, args)).toBe('<a href="about:invalid">x</a>');
  });

  test("in an attribute of the project's own, but not in a title", () => {
    const options = { markup: { attributes: ['to'] } };
    expect(toHtml('<a to={0} title={0}>', ['JavaScript: a guide'], options)).toBe(
      '<a to="about:invalid" title="JavaScript: a guide"></a>',
    );
  });

  test.each(['mailto:a@example.org', '/javascript:x', '?data:1', 'myapp://open'])('but not %s', (href) => {
    expect(messageOf('<a href={0}>').toNodes([href])).toEqual([h('a', { href })]);
  });
});

describe('the safe list', () => {
  test.each([
    ['a<script>go("{0}")</script>b', 'ab'],
    ['<font color=red>Error</font>', 'Error'],
    ['<html>Line<br>line', 'Line<br>line'],
    ['<img src=x onerror=go()>', ''],
    ['<b onclick="go()" style="position:fixed" id=x {0}=1>x</b>', '<b>x</b>'],
    ['<svg><a href="javascript:go()">x</a></svg>', '<a href="about:invalid">x</a>'],
    ['<textarea><b>{0}</textarea>', '&lt;b&gt;on'],
    ['\0<script\0x\0>\0 \uD8000;', '&lt;scriptx&gt; \uFFFD0;'],
  ])('%j', (pattern, expected) => {
    expect(toHtml(pattern, ['on'])).toBe(expected);
  });

  test('can be extended', () => {
    const markup = { elements: ['img', 'Icon'], attributes: ['data-*'] };
    expect(toHtml('<img src={0} data-id=1 onload=go()><icon/>x', ['/a.png'], { markup })).toBe(
      '<img src="/a.png" data-id="1"><icon></icon>x',
    );
  });

  test('never lets a handler through', () => {
    expect(toHtml('<b onclick=go() other=1>', [], { markup: { attributes: ['o*'] } })).toBe('<b other="1"></b>');
  });

  test.each([{ elements: ['script'] }, { elements: ['a b'] }, { attributes: ['onClick'] }, { attributes: ['*'] }])(
    'refuses %j',
    (markup) => {
      expect(() => toSafeList(markup)).toThrow(expect.objectContaining({ code: 'UNSAFE_MARKUP' }));
    },
  );
});

describe("a tag of ICU's syntax", () => {
  const message = messageOf('<b>{n, plural, other {<link># &amp; more</link>}}</b><br/>', {
    syntax: 'icu',
    tags: true,
  });

  test('goes to its function', () => {
    const link = (children) => h('a', { href: '/' }, ...children);
    expect(message.toNodes({ n: 2, link })).toEqual([h('b', {}, h('a', { href: '/' }, '2 & more')), h('br', {})]);
  });

  test('is an element or text without one', () => {
    expect(message.toHtml({ n: 2 })).toBe('<b>&lt;link&gt;2 &amp; more&lt;/link&gt;</b><br>');
  });

  test('gives text if its function does', () => {
    expect(message.toHtml({ n: 2, link: () => '<i>' })).toBe('<b>&lt;i&gt;</b><br>');
  });
});
