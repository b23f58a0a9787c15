import { LimitError } from './errors.js';

/** UTF-16 units in one result. It is under every engine's longest string, which has no coded error. */
export const MAX_OUTPUT_LENGTH = 100_000_000;

/** `text + more`, for output that a pattern can multiply. */
export function append(text: string, more: string): string {
  const length = text.length + more.length;
  if (length > MAX_OUTPUT_LENGTH) throw new LimitError('OUTPUT_TOO_LONG', `Output length ${length}`, MAX_OUTPUT_LENGTH);
  return text + more;
}
