import { describe } from './describe.js';

/** `String(value)`, even for an object without a prototype, which has no `toString`. */
export function textOf(value: unknown): string {
  return (value as object | null)?.toString ? String(value) : describe(value);
}
