import { LimitError, MAX_ARGUMENT_INDEX, MAX_NESTING } from '@x/format';

/** `depth` is 0 for the whole message and 1 for a branch of it. */
export function checkNesting(depth: number): void {
  if (depth > MAX_NESTING) throw new LimitError('NESTING_TOO_DEEP', `Message nesting ${depth}`, MAX_NESTING);
}

export function checkArgumentIndex(index: number): number {
  if (index > MAX_ARGUMENT_INDEX) {
    throw new LimitError('ARGUMENT_INDEX_TOO_LARGE', `Argument index ${index}`, MAX_ARGUMENT_INDEX);
  }
  return index;
}
