import { excerpt } from '@x/base';
import { PatternError } from '@x/format';
import type { TypeContext } from '../bind/message-type.js';

/** `compact`, `skeleton` and `unit` are keys in `options.types`, but they serve styles of `number`: no pattern may name them. */
export function refuseAsType({ type, style }: TypeContext): void {
  if (type === 'number') return;
  throw new PatternError('UNKNOWN_TYPE', `Expected the type "number", found ${excerpt(type)}`, style, 0);
}
