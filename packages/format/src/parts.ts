import { checkFunction } from '@x/base';
import type { Writer } from './sink.js';

/** A piece of formatted text, as in Intl: `type` is the innermost field, or `literal` outside all fields. */
export interface Part {
  readonly type: string;
  readonly value: string;
}

/** The parts joined are the string. None is empty, and text that no field boundary divides is one part. */
export function writeParts<Value>(write: Writer<Value>, value: Value): Part[] {
  checkFunction('write', write);
  const parts: Part[] = [];
  const types = ['literal'];
  let pending = '';
  const flush = (): void => {
    if (pending) parts.push({ type: types.at(-1)!, value: pending });
    pending = '';
  };
  write(value, {
    text(text) {
      pending += text;
    },
    open(type) {
      flush();
      types.push(type);
    },
    close() {
      flush();
      types.pop();
    },
  });
  flush();
  return parts;
}
