import { checkOptions, typeError } from '@x/base';
import type { Messages } from '@x/catalog-runtime';
import { createContext, createElement, Fragment, type ReactElement, useContext } from 'react';
import type { AnyMessages, MessageProps, SignaturesOf } from './message-props.js';
import { Message as MessageOf } from './message.js';
import { NearestMessages } from './nearest-messages.js';
import { type MessagesProviderProps, useCurrentMessages } from './use-current-messages.js';

/** The provider of one bundle, and what reads from it. */
export interface MessagesContext<T> {
  readonly MessagesProvider: (props: MessagesProviderProps<T>) => ReactElement;
  readonly useMessages: () => T;
  readonly Message: <Key extends keyof SignaturesOf<T>>(props: MessageProps<T, Key>) => ReactElement;
}

/**
 * A provider, hook and component of their own for one bundle, for a library or an application with several.
 *
 * @example
 * export const { MessagesProvider, useMessages, Message } = createMessagesContext<Messages>();
 */
export function createMessagesContext<T extends AnyMessages>(): MessagesContext<T> {
  const Own = createContext<T | undefined>(undefined);

  function MessagesProvider(props: MessagesProviderProps<T>): ReactElement {
    checkOptions(props, 'props');
    const value = useCurrentMessages(props);
    if (!value) return createElement(Fragment, null, props.fallback);
    return createElement(Own.Provider, { value }, createElement(NearestMessages.Provider, { value }, props.children));
  }

  function useMessages(): T {
    const messages = useContext(Own);
    if (messages) return messages;
    throw typeError('useMessages and Message need a MessagesProvider above them', 'NO_MESSAGES_PROVIDER');
  }

  function Message<Key extends keyof SignaturesOf<T>>(props: MessageProps<T, Key>): ReactElement {
    checkOptions(props, 'props');
    return MessageOf<T, Key>({ ...props, messages: useMessages() });
  }

  return { MessagesProvider, useMessages, Message };
}

/**
 * Name your bundle here, and `useMessages` and `Message` know its keys and arguments:
 *
 * ```ts
 * declare module '@x/react' {
 *   interface Register {
 *     messages: Messages;
 *   }
 * }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- applications add the member
export interface Register {}

type Registered = Register extends { messages: infer T } ? T : Messages<Record<string, [args?: object]>>;

/** Until a bundle is registered, the provider takes any. */
type Provided = Register extends { messages: infer T } ? T : AnyMessages;

const shared = createMessagesContext<AnyMessages>();

/** Gives messages to the components below it. */
export function MessagesProvider(props: MessagesProviderProps<Provided>): ReactElement {
  return shared.MessagesProvider(props);
}

/** The `t` of the nearest `MessagesProvider`. */
export function useMessages(): Registered {
  return shared.useMessages() as Registered;
}

/**
 * A message with its markup as elements. An argument is text, unless it is an element.
 *
 * @example
 * <Message id="terms" args={[url]} components={{ a: Link }} />
 */
export function Message<Key extends keyof SignaturesOf<Registered>>(
  props: MessageProps<Registered, Key>,
): ReactElement {
  return (shared as MessagesContext<Registered>).Message(props);
}
