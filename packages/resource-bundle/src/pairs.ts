import { checkString, excerpt, wrongType } from '@x/base';

/** Keys with their values: a `Map`, any other iterable of pairs, or a plain object. */
export type PropertyPairs = Iterable<readonly [key: string, value: string]> | Readonly<Record<string, string>>;

/** Keys with values of any type but `null` and `undefined`, as in Java's `ListResourceBundle`. */
export type ObjectPairs = Iterable<readonly [key: string, value: unknown]> | Readonly<Record<string, unknown>>;

/** A checked copy. `name` is the argument's name, for errors. */
export function toMap(name: string, pairs: PropertyPairs): Map<string, string> {
  return copyPairs(name, pairs, 'a string', (value) => typeof value === 'string') as Map<string, string>;
}

export function toObjectMap(name: string, pairs: ObjectPairs): Map<string, unknown> {
  return copyPairs(name, pairs, 'a string or another value', (value) => value != null);
}

function copyPairs(
  name: string,
  pairs: ObjectPairs,
  expected: string,
  isValue: (value: unknown) => boolean,
): Map<string, unknown> {
  const isIterable = typeof pairs === 'object' && pairs !== null && Symbol.iterator in pairs;
  // The tag rules out a Response or a Promise, which would pass for an object without keys.
  if (!isIterable && {}.toString.call(pairs) !== '[object Object]') {
    throw wrongType(name, 'a Map or an object of strings', pairs);
  }
  const map = new Map<string, unknown>();
  for (const pair of (isIterable ? pairs : Object.entries(pairs)) as Iterable<unknown>) {
    if (!Array.isArray(pair)) throw wrongType(`Each item of ${name}`, 'a [key, value] pair', pair);
    const [key, value] = pair as unknown[];
    checkString(`Each key of ${name}`, key);
    if (!isValue(value)) throw wrongType(`The value of ${excerpt(key)} in ${name}`, expected, value);
    map.set(key, value);
  }
  return map;
}
