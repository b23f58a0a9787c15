import type { ArgumentName, ArgumentNode } from '../tree/model.js';
import { printArgument } from '../tree/print.js';

/** A stored message keeps no offsets, so a fault in one of its arguments is shown in that argument, printed alone. */
export function loneArgument(name: ArgumentName, type: string, style: string): [node: ArgumentNode, pattern: string] {
  const pattern = printArgument({ name, type, style });
  const styleStart = `{${name},${type},`.length;
  return [{ kind: 'argument', name, type, style, styleStart, start: 0, end: pattern.length }, pattern];
}
