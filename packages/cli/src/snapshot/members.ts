import { isDeepStrictEqual } from 'node:util';

/** Nothing, where a reader would take `implied` anyway. */
export function unlessSame<Value>(value: Value, implied: unknown): Value | undefined {
  return isDeepStrictEqual(value, implied) ? undefined : value;
}

/** Converts each member. One that becomes `undefined` is left out. */
export function mapMembers<Key extends string, From, To>(
  members: Readonly<Record<Key, From>>,
  convert: (member: From, key: Key) => To | undefined,
): Record<Key, To> {
  const converted = (Object.entries(members) as [Key, From][]).map(([key, member]) => [key, convert(member, key)]);
  return Object.fromEntries(converted.filter(([, member]) => member !== undefined)) as Record<Key, To>;
}
