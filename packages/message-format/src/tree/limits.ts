import { checkLimit } from '@x/base';
import { MAX_ARGUMENT_INDEX, MAX_NESTING } from '@x/format';

/** `depth` is 0 for the whole message and 1 for a branch of it. */
export function checkNesting(depth: number): void {
  checkLimit('NESTING_TOO_DEEP', 'Message nesting', depth, MAX_NESTING);
}

export function checkArgumentIndex(index: number): number {
  return checkLimit('ARGUMENT_INDEX_TOO_LARGE', 'Argument index', index, MAX_ARGUMENT_INDEX);
}
