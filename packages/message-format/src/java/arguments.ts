import { wrongType } from '@x/base';
import type { ArgumentName } from '../tree/model.js';

/** As in Java, `null` is no arguments. */
export function checkArray(args: unknown): readonly unknown[] {
  if (Array.isArray((args ??= []))) return args as unknown[];
  throw wrongType('args', 'an array', args);
}

export function readIndexed(args: readonly unknown[], index: ArgumentName): unknown {
  return args[index as number];
}
