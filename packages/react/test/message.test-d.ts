import type { DateArgument, Messages, NumberArgument, PlainArgument, SerializedMessages } from '@x/catalog-runtime';
import { createMessagesContext, Message, MessagesProvider, useMessages } from '@x/react';
import { Message as ServerMessage } from '@x/react/server';
import { createElement } from 'react';
import { expectTypeOf, test } from 'vitest';

type Shop = Messages<{ title: []; owes: [args: readonly [PlainArgument, NumberArgument]] }>;
type Other = Messages<{ due: [args: { readonly day: DateArgument }] }>;

declare module '@x/react' {
  interface Register {
    messages: Shop;
  }
}

declare const shop: Shop;
declare const other: Other;
declare const serialized: SerializedMessages;
declare const restore: (serialized: SerializedMessages<{ title: [] }>) => Shop;

test('the registered bundle types the keys and arguments', () => {
  expectTypeOf(useMessages()).toEqualTypeOf<Shop>();
  Message({ id: 'title' });
  Message({ id: 'owes', args: [createElement('b'), 1], components: { a: 'span', b: createElement('i') } });
  // @ts-expect-error No such key
  Message({ id: 'titel' });
  // @ts-expect-error The arguments are missing
  Message({ id: 'owes' });
  // @ts-expect-error No number
  Message({ id: 'owes', args: ['Ana', 'one'] });
  // @ts-expect-error It takes none
  Message({ id: 'title', args: [1] });

  MessagesProvider({ messages: Promise.resolve(shop) });
  MessagesProvider({ messages: serialized, restore });
  // @ts-expect-error Another bundle
  MessagesProvider({ messages: other });
});

test('a context or a prop brings its own bundle', () => {
  createMessagesContext<Other>().Message({ id: 'due', args: { day: new Date() } });
  ServerMessage({ messages: other, id: 'due', args: { day: new Date() } });
  // @ts-expect-error A key of another bundle
  ServerMessage({ messages: other, id: 'title' });
});
