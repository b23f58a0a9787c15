import { typeError } from '@x/base';

/**
 * A sample of what a domain's data looks like, a few bytes where a validator would be many. A primitive stands for
 * its type, `[shape]` for an array of that shape and `[shape, 12]` for one of at least that length. An object lists
 * its keys: one that ends in `?` may be absent, and `*` stands for every key. Keys that it does not list are allowed,
 * so that a domain can grow within one schema version.
 */
export type Shape = string | number | boolean | readonly [Shape, number?] | { readonly [key: string]: Shape };

/** Throws unless `value` has the `shape`. `path` names the value in the error. */
export function checkShape(value: unknown, shape: Shape, path: string): void {
  const expected = kindOf(shape);
  if (kindOf(value) !== expected) {
    throw typeError(`${path} must be of type ${expected}, but is ${kindOf(value)}`, 'BAD_LOCALE_DATA');
  }
  const members = value as Record<string, unknown>;
  const check = (key: string | number, member: Shape): void => {
    checkShape(members[key], member, `${path}.${key}`);
  };
  if (expected === 'array') {
    const [item, length = 0] = shape as [Shape, number?];
    for (let index = 0; index < Math.max(length, members.length as number); index++) check(index, item);
  } else if (expected === 'object') {
    for (const [name, member] of Object.entries(shape as Record<string, Shape>)) {
      const key = name.replace('?', '');
      for (const each of key === '*' ? Object.keys(members) : [key]) {
        if (key === name || each in members) check(each, member);
      }
    }
  }
}

export function kindOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}
