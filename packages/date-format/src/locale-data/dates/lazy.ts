/** An object whose properties are computed when first read. It lists no keys, so it cannot be spread. */
export function lazy<Key extends string, Value>(compute: (key: Key) => Value): Readonly<Record<Key, Value>> {
  return new Proxy({} as Record<Key, Value>, { get: (known, key: Key) => (known[key] ??= compute(key)) });
}
