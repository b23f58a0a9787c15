import type { Messages } from '@x/catalog-runtime';
import type { ElementType, ReactElement } from 'react';

/**
 * What to render in place of an element of the message, by its name. A component gets the
 * element's attributes and children as props. An element is cloned with them, and its own props win.
 */
export type Components = Readonly<Record<string, ElementType | ReactElement>>;

/** The `t` of any bundle. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- keys are parameters, so no other type admits every bundle
export type AnyMessages = Messages<any>;

/** For each key of a `t`, what follows it in a call. */
export type SignaturesOf<T> = T extends Messages<infer Keys> ? Keys : never;

export type MessageProps<T, Key extends keyof SignaturesOf<T>> = {
  readonly id: Key;
  readonly components?: Components | undefined;
} & ArgsProp<SignaturesOf<T>[Key]>;

/** A signature is `[]`, `[args]` or `[args?]`. */
type ArgsProp<Signature> = Signature extends readonly [infer Args]
  ? { readonly args: Args }
  : { readonly args?: Signature extends readonly unknown[] ? Signature[number] | undefined : never };
