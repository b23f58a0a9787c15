import { wrongType } from '@x/base';
import type { ArgumentName } from '../tree/model.js';

/** The arguments of a message in Java's syntax. As in Java, `null` is none. */
export function checkArray(args: unknown): readonly unknown[] {
  if (Array.isArray(args)) return args;
  if (args == null) return [];
  throw wrongType('args', 'an array', args);
}

/** The arguments of a message in ICU's syntax: by name, in an object or a `Map`; or, if all are numbered, in an array. */
export function checkNamed(args: unknown): object {
  if (args == null) return {};
  if (typeof args === 'object') return args;
  throw wrongType('args', 'an object, a Map or an array', args);
}

/** Finds an argument, or gives `undefined` for an absent one. */
export type ReadArgument = (args: object, name: ArgumentName) => unknown;

/** For what `checkArray` gave. */
export function readIndexed(args: object, index: ArgumentName): unknown {
  return (args as readonly unknown[])[index as number];
}

/** For what either check gave. Only own properties count, so `{constructor}` is a name like any other. */
export function readNamed(args: object, name: ArgumentName): unknown {
  if (Array.isArray(args)) {
    if (typeof name === 'number') return args[name];
    throw wrongType('args', `an object with "${name}"`, args);
  }
  if (Object.hasOwn(args, name)) return (args as Record<ArgumentName, unknown>)[name];
  if (args instanceof Map) return args.get(args.has(name) ? name : String(name));
  return undefined;
}

/** How the messages of a syntax take their arguments. */
export interface ArgumentAccess {
  readonly check: (args: unknown) => object;
  readonly read: ReadArgument;
}

export const BY_INDEX: ArgumentAccess = { check: checkArray, read: readIndexed };
export const BY_NAME: ArgumentAccess = { check: checkNamed, read: readNamed };
