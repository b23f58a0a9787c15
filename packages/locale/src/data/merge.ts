import type { LocaleRecord } from './record.js';
import { kindOf } from '../schema/shape.js';

/** A record's data laid over that of its parents. */
export function mergeWithParents({ parent, data }: LocaleRecord): unknown {
  return parent ? merge(mergeWithParents(parent), data) : data;
}

function merge(base: unknown, change: unknown): unknown {
  if (kindOf(base) !== 'object' || kindOf(change) !== 'object') return change;
  const merged = new Map(Object.entries(base as object));
  for (const [key, value] of Object.entries(change as object)) {
    if (value === null) merged.delete(key);
    else merged.set(key, merge(merged.get(key), value));
  }
  return Object.fromEntries(merged);
}
