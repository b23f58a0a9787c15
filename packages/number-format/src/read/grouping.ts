import type { NumberLayout } from '../pattern/model.js';
import type { Scanned } from './scan.js';

export type Grouping = Pick<NumberLayout, 'groupingSize' | 'outerGroupingSize'>;

/** One run of integer digits between separators that has the wrong length. */
export interface BadGroup {
  readonly start: number;
  readonly end: number;
  readonly length: number;
  /** The length it must have, or for the first group may have. */
  readonly size: number;
  readonly isLast: boolean;
}

/** The first group that would not have been written so. All separators must be there. */
export function findBadGroup(
  { integer, separators, start, integerEnd }: Scanned,
  { groupingSize, outerGroupingSize }: Grouping,
): BadGroup | undefined {
  for (let index = 0; index <= separators.length; index++) {
    const before = index > 0 ? separators[index - 1] : undefined;
    const after = separators[index];
    const length = (after?.digitsBefore ?? integer.length) - (before?.digitsBefore ?? 0);
    const size = after && outerGroupingSize > 0 ? outerGroupingSize : groupingSize;
    // The first group may be short, and even empty if no separator follows, as in `.5`.
    const leastOfFirst = after ? 1 : 0;
    if (length > size || length < (before ? size : leastOfFirst)) {
      const groupStart = before ? before.offset + 1 : start;
      return {
        start: groupStart,
        end: after?.offset ?? Math.max(groupStart, integerEnd),
        length,
        size,
        isLast: !after,
      };
    }
  }
  return undefined;
}

/** Where groups are set off by spaces, one after the last digit is no separator: it sets off what follows. */
export function withoutTrailingSpaces(text: string, scanned: Scanned): Scanned {
  const groupsEnd = Math.max(scanned.integerEnd, scanned.decimalAt);
  const separators = scanned.separators.filter(({ offset }) => offset < groupsEnd || /\S/.test(text[offset]!));
  return separators.length === scanned.separators.length ? scanned : { ...scanned, separators };
}
