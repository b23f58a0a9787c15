import { isDeepStrictEqual } from 'node:util';

type Members = Readonly<Record<string, unknown>>;

/**
 * The change that makes `value` of `base`, where both are JSON without `null`: objects merge by key, `null` removes a
 * key, and the rest replaces. With `byIndex`, lists of as many objects merge too.
 */
export function differenceOf(base: object, value: object, byIndex = false): object {
  const change: Record<string, unknown> = {};
  for (const key of new Set([...Object.keys(value), ...Object.keys(base)])) {
    const [before, after] = [(base as Members)[key], (value as Members)[key]];
    if (before === after) continue;
    if (canMerge(before, after, byIndex)) {
      const inner = differenceOf(before as object, after as object, byIndex);
      if (Object.keys(inner).length > 0) change[key] = inner;
    } else if (!isDeepStrictEqual(before, after)) {
      change[key] = after ?? null;
    }
  }
  return change;
}

function canMerge(before: unknown, after: unknown, byIndex: boolean): boolean {
  if (!Array.isArray(before) || !Array.isArray(after)) return isObject(before) && isObject(after);
  return byIndex && before.length === after.length && before.every(isObject) && after.every(isObject);
}

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
