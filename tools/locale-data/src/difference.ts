import { isSame } from './objects.js';

type Members = Readonly<Record<string, unknown>>;

/**
 * What a record must hold to turn its parent's data into `data`: objects merge by key, `null` removes a key, and the
 * rest replaces. A member that is `undefined` counts as absent, as it does in JSON.
 */
export function difference(inherited: object, data: object): object {
  const [before, after] = [inherited as Members, data as Members];
  const changes: Record<string, unknown> = {};
  for (const key in after) {
    const [old, now] = [before[key], after[key]];
    if (old === now || now === undefined) continue;
    if (isObject(old) && isObject(now)) {
      const change = difference(old, now);
      if (Object.keys(change).length > 0) changes[key] = change;
    } else if (!isSame(old, now)) {
      changes[key] = now;
    }
  }
  for (const key in before) if (before[key] !== undefined && after[key] === undefined) changes[key] = null;
  return changes;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && !Array.isArray(value);
}
