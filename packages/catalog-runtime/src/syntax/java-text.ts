import { doubleText, MAX_NESTING, checkLimit, textOf } from '@x/base';

/**
 * Java's `toString` of the value that this one stands for, in no locale. A whole number is a long, any other a double,
 * and an array or a Set a list: `1234567`, `1.0E-4`, `[a, b]`.
 */
export function javaText(value: unknown, depth = 0): string {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? String(value) : doubleText(value);
  if (!isList(value)) return textOf(value);
  checkLimit('NESTING_TOO_DEEP', 'List nesting', depth, MAX_NESTING);
  return `[${[...value].map((item) => javaText(item, depth + 1)).join(', ')}]`;
}

export function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || value instanceof Set;
}
