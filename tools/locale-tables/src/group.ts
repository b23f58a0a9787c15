export function group(pairs: Iterable<readonly [key: string, item: string]>): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const [key, item] of pairs) groups.set(key, [...(groups.get(key) ?? []), item]);
  return groups;
}
