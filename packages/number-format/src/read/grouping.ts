import type { NumberLayout } from '../pattern/model.js';
import type { Scanned } from './scan.js';

/** One run of integer digits between separators that has the wrong length. */
export interface BadGroup {
  readonly start: number;
  readonly end: number;
  readonly length: number;
  /** The length it must have, or for the first group may have. */
  readonly size: number;
}

/** The first group that the layout would not have written. All separators must be there. */
export function findBadGroup(
  { integer, separators, start, integerEnd }: Scanned,
  { groupingSize, outerGroupingSize }: Pick<NumberLayout, 'groupingSize' | 'outerGroupingSize'>,
): BadGroup | undefined {
  for (let index = 0; index <= separators.length; index++) {
    const [before, after] = [index ? separators[index - 1] : undefined, separators[index]];
    const length = (after?.digitsBefore ?? integer.length) - (before?.digitsBefore ?? 0);
    const size = (after && outerGroupingSize) || groupingSize;
    if (length > size || length < (before ? size : after ? 1 : 0)) {
      const groupStart = before ? before.offset + 1 : start;
      return { start: groupStart, end: after?.offset ?? Math.max(groupStart, integerEnd), length, size };
    }
  }
  return undefined;
}

/** Where groups are set off by spaces, one after the last digit is no separator: it sets off what follows. */
export function withoutTrailingSpaces(text: string, scanned: Scanned): Scanned {
  const separators = scanned.separators.filter(
    ({ offset }) => offset < Math.max(scanned.integerEnd, scanned.decimalAt) || /\S/.test(text[offset]!),
  );
  return { ...scanned, separators };
}
