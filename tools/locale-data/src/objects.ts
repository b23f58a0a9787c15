/** An object with a member for each key. */
export function fromKeys<Key extends string, Value>(
  keys: readonly Key[],
  valueOf: (key: Key) => Value,
): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<Key, Value>;
}

/** The members whose key matches, under what the pattern's group captures, if `valueOf` gives them a value. */
export function pick<From, To>(
  members: Readonly<Record<string, From>>,
  pattern: RegExp,
  valueOf: (member: From, key: string) => To | undefined,
): Record<string, To> {
  const picked: Record<string, To> = {};
  for (const member in members) {
    const key = pattern.exec(member)?.[1];
    const value = key === undefined ? undefined : valueOf(members[member]!, key);
    if (value !== undefined) picked[key!] = value;
  }
  return picked;
}

export function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

/** Nothing, where a reader would take `implied` anyway. */
export function unlessSame<Value>(value: Value, implied: unknown): Value | undefined {
  return isSame(value, implied) ? undefined : value;
}
