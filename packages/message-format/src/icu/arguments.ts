import { wrongType } from '@x/base';
import type { ArgumentName } from '../tree/model.js';

/** Arguments come by name, in an object or a `Map`; or, where all are numbered, in an array. */
export function checkNamed(args: unknown): object {
  if (typeof (args ??= {}) === 'object') return args as object;
  throw wrongType('args', 'an object, a Map or an array', args);
}

/** Only own properties count, so `{constructor}` and `{__proto__}` are names like any other. */
export function readNamed(args: object, name: ArgumentName): unknown {
  if (args instanceof Map) return args.get(args.has(name) ? name : `${name}`);
  if (Array.isArray(args) && typeof name === 'string') throw wrongType('args', `an object with "${name}"`, args);
  return Object.hasOwn(args, name) ? (args as Record<ArgumentName, unknown>)[name] : undefined;
}
