import { wrongType } from '@x/base';

/** An array, a Set or another iterable as an array. A string is iterable too, but is never meant as a list. */
export function toItems(list: unknown): readonly unknown[] {
  if (Array.isArray(list)) return list;
  if (typeof list === 'object' && list && Symbol.iterator in list) return [...(list as Iterable<unknown>)];
  throw wrongType('list', 'an array or another iterable', list);
}
