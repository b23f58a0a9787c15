import { compileBundles } from '@x/catalog';
import { createMessagesContext, Message, MessagesProvider, useNumberField } from '@x/react';
import { Message as ServerMessage } from '@x/react/server';
import { join } from 'node:path';
import { createElement as h } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { load as loadForged } from '../../catalog/test/fixtures/v2/Forged/index.js';
import { folderOf } from '../../resource-bundle/test/folder.js';

async function messagesOf(text: string, options = {}, loadOptions = {}) {
  const folder = folderOf({ 'M.properties': text });
  expect(compileBundles(folder, join(folder, 'out'), options).errors).toEqual([]);
  return (await import(join(folder, 'out/M/index.js'))).load('en-US', loadOptions);
}

const warn = vi.spyOn(console, 'error');
afterEach(() => expect(warn).not.toHaveBeenCalled());

test('the steps that a translation forged in a kept catalog are text', async () => {
  const messages = await loadForged('de');
  const html = ['plain', 'inside'].map((id) => renderToStaticMarkup(h(ServerMessage, { messages, id, args: {} })));
  expect(html.join('').match(/<[^>]*>/g)).toEqual(['<b>', '</b>']);
});

test('an argument is text, or the element that was passed', async () => {
  const messages = await messagesOf('a=<b title="{0}">{0}</b> {1}<br>');
  expect(renderToStaticMarkup(h(ServerMessage, { messages, id: 'a', args: ['<i>', h('u', null, 'x')] }))).toBe(
    '<b title="&lt;i&gt;">&lt;i&gt;</b> <u>x</u><br/>',
  );
});

test("attributes become React's props", async () => {
  const markup = { attributes: ['style', 'open', 'tabindex'] };
  const messages = await messagesOf('a=<details open tabindex=1 style="font-size: 2em; --x: url(a;b)">', { markup });
  expect(renderToStaticMarkup(h(ServerMessage, { messages, id: 'a' }))).toBe(
    '<details open="" tabindex="1" style="font-size:2em;--x:url(a;b)"></details>',
  );
});

test("the chunks of ICU's tags need no keys", async () => {
  const messages = await messagesOf('a=<link>{who} and <b>{n, number}</b></link>', { syntax: 'icu', tags: true });
  const wrap = (name) => (chunks) => h(name, null, chunks);
  const args = { who: h('u', null, 'Ana'), n: 1000, link: wrap('a'), b: wrap('strong') };
  expect(renderToStaticMarkup(h(ServerMessage, { messages, id: 'a', args }))).toBe(
    '<a><u>Ana</u> and <strong>1,000</strong></a>',
  );
});

test("each bundle's context has its own messages, and a field follows the nearest", async () => {
  const library = createMessagesContext();
  const Price = () => useNumberField({ style: 'currency', defaultValue: 5 }).inputProps.value;
  const inner = [h(Message, { id: 'a' }), h(library.Message, { id: 'a' }), h(Price)];
  const messages = await messagesOf('a=library ', {}, { currency: 'EUR' });
  const page = h(
    MessagesProvider,
    { messages: await messagesOf('a=app ') },
    h(library.MessagesProvider, { messages }, ...inner),
  );
  expect(renderToStaticMarkup(page)).toBe('app library €5.00');
});

test.each([
  [h(Message, { id: 'a' }), 'NO_MESSAGES_PROVIDER', 'MessagesProvider'],
  [h(MessagesProvider, {}), 'WRONG_TYPE', 'messages must'],
  [h(MessagesProvider, { messages: { locale: 'de' } }), 'WRONG_TYPE', 'restore must'],
  [h(ServerMessage, { id: 'a' }), 'WRONG_TYPE', 'messages must'],
])('a misuse names its cause (%#)', (element, code, words) => {
  const error = expect.objectContaining({ code, message: expect.stringContaining(words) });
  expect(() => renderToStaticMarkup(element)).toThrow(error);
});
