import { checkOptions, wrongType } from '@x/base';
import type { Messages } from '@x/catalog-runtime';
import { cloneElement, createElement, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import type { AnyMessages, Components, MessageProps, SignaturesOf } from './message-props.js';
import { toProps } from './to-props.js';

interface LooseProps {
  readonly messages: Messages<Record<string, [args?: object]>>;
  readonly id: string;
  readonly args?: object | undefined;
  readonly components?: Components | undefined;
}

/**
 * A message of `messages` with its markup as elements. An argument is text, unless it is an element.
 *
 * @example
 * <Message messages={t} id="terms" args={[url]} components={{ a: Link }} />
 */
export function Message<T extends AnyMessages, Key extends keyof SignaturesOf<T>>(
  props: { readonly messages: T } & MessageProps<T, Key>,
): ReactElement {
  checkOptions(props, 'props');
  const { messages, id, args, components = {} } = props as unknown as LooseProps;
  if (typeof messages !== 'function') throw wrongType('messages', 'what load gives', messages);
  checkOptions(components, 'components');

  // Children that are passed one by one need no keys.
  const create = (name: string, attributes: Record<string, string>, ...children: ReactNode[]): ReactElement => {
    const type = Object.hasOwn(components, name) ? components[name]! : name;
    if (!isValidElement<object>(type)) return createElement(type as string, toProps(attributes), ...children);
    return cloneElement(type, { ...toProps(attributes), ...type.props }, ...children);
  };
  return createElement(Fragment, null, ...messages.toNodes(id, args && withKeyedChunks(args), create));
}

/** The function of a tag gets an array, in which React wants keys: `b: (chunks) => <b>{chunks}</b>`. */
function withKeyedChunks(args: object): object {
  if (Object.getPrototypeOf(args) !== Object.prototype) return args;
  const entries = Object.entries(args).map(([name, value]: [string, unknown]) => {
    if (typeof value !== 'function') return [name, value];
    return [name, (chunks?: ReactNode[]): unknown => value.call(args, chunks?.map(withKey))];
  });
  return Object.fromEntries(entries) as object;
}

function withKey(chunk: ReactNode, index: number): ReactNode {
  return isValidElement(chunk) && chunk.key === null ? cloneElement(chunk, { key: index }) : chunk;
}
