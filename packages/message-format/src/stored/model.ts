import type { ArgumentName, MessageSyntax } from '../tree/model.js';

/**
 * A parsed message as compact JSON, for files that are kept: every later release loads it. Make it with
 * `storeMessage` and treat it as opaque. Its first item is the version of the format.
 */
export type StoredMessage = readonly [version: number, syntax: string, ...content: unknown[]];

// Version 1. Never change what it means: add a version instead.

export type StoredMessageV1 = readonly [version: 1, syntax: MessageSyntax, ...nodes: StoredNode[]];

export type StoredNode =
  | string
  | readonly [pound: '#']
  | readonly [name: ArgumentName, type?: string, style?: string]
  | readonly [name: string, type: '<', nodes: readonly StoredNode[]]
  | readonly [name: ArgumentName, type: 'choice' | 'select', branches: readonly StoredBranch[]]
  | readonly [name: ArgumentName, type: 'plural' | 'selectordinal', branches: readonly StoredBranch[], offset: string];

/** A choice's key is its limit and relation, as in `-Infinity#` and `1<`. Numbers are text, as JSON has no infinity. */
export type StoredBranch = readonly [key: string, ...nodes: StoredNode[]];
