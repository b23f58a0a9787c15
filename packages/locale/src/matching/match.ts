import { checkConstant, checkValue, type EnumMethods, enumOf } from '@x/base';
import { toLower } from '../tag/fields.js';
import { hasPrefix } from './equivalents.js';
import { checkRanges, type LanguageRange } from './language-range.js';

/** How `Locale.filter` treats extended ranges, those with a `*` among other subtags. */
export const FilteringMode: {
  /** Extended filtering if any range is extended, else basic. */
  readonly AUTOSELECT_FILTERING: 'AUTOSELECT_FILTERING';
  /** A range may skip subtags: `de-DE` matches `de-Latn-DE`. */
  readonly EXTENDED_FILTERING: 'EXTENDED_FILTERING';
  /** Basic filtering, by prefix, without the extended ranges. */
  readonly IGNORE_EXTENDED_RANGES: 'IGNORE_EXTENDED_RANGES';
  /** Basic filtering, with `de-*-DE` as `de-DE` and `*-DE` as `*`. */
  readonly MAP_EXTENDED_RANGES: 'MAP_EXTENDED_RANGES';
  /** Basic filtering; an extended range is an error. */
  readonly REJECT_EXTENDED_RANGES: 'REJECT_EXTENDED_RANGES';
} & EnumMethods<FilteringMode> = enumOf({
  AUTOSELECT_FILTERING: 'AUTOSELECT_FILTERING',
  EXTENDED_FILTERING: 'EXTENDED_FILTERING',
  IGNORE_EXTENDED_RANGES: 'IGNORE_EXTENDED_RANGES',
  MAP_EXTENDED_RANGES: 'MAP_EXTENDED_RANGES',
  REJECT_EXTENDED_RANGES: 'REJECT_EXTENDED_RANGES',
});
export type FilteringMode =
  | 'AUTOSELECT_FILTERING'
  | 'EXTENDED_FILTERING'
  | 'IGNORE_EXTENDED_RANGES'
  | 'MAP_EXTENDED_RANGES'
  | 'REJECT_EXTENDED_RANGES';

type Matches = (tag: string, range: string) => boolean;

/** The filtering of RFC 4647: every item that a range matches, by the order of the ranges, and each tag once. */
export function filter<Item>(
  priorityList: Iterable<LanguageRange>,
  items: readonly Item[],
  tagOf: (item: Item) => string,
  mode: FilteringMode = 'AUTOSELECT_FILTERING',
): Item[] {
  checkConstant('mode', mode, FilteringMode);
  let isExtended = mode === 'EXTENDED_FILTERING';
  const ranges = checkRanges(priorityList).flatMap(({ range, weight }) => {
    if (/\*-|-\*/.test(range)) {
      const isRefused = mode === 'REJECT_EXTENDED_RANGES' && items.length > 0;
      checkValue(!isRefused, 'range', 'a basic range', range, 'EXTENDED_LANGUAGE_RANGE');
      if (mode === 'IGNORE_EXTENDED_RANGES') return [];
      if (mode === 'MAP_EXTENDED_RANGES') range = range[0] === '*' ? '*' : range.replaceAll('-*', '');
      else isExtended = true;
    }
    return { range, weight };
  });
  const matches: Matches = isExtended ? matchesExtended : (tag, range) => range === '*' || hasPrefix(tag, range);
  const left = acceptable(ranges, items, tagOf, matches);
  const found: Item[] = [];
  for (const { range } of ranges) {
    for (const [tag, item] of left) {
      if (!matches(tag, range)) continue;
      left.delete(tag);
      found.push(item);
    }
  }
  return found;
}

/** The lookup of RFC 4647: the first item that equals a range, or what is left of one as its subtags are dropped. */
export function lookup<Item>(
  priorityList: Iterable<LanguageRange>,
  items: readonly Item[],
  tagOf: (item: Item) => string,
): Item | null {
  const ranges = checkRanges(priorityList).filter(({ range }) => range !== '*');
  const left = acceptable(ranges, items, tagOf, (tag, range) => countShared(tag, range) > 0);
  for (const { range } of ranges) {
    let best: Item | null = null;
    let bestCount = 0;
    for (const [tag, item] of left) {
      const count = countShared(tag, range);
      if (count > bestCount) [best, bestCount] = [item, count];
    }
    if (bestCount) return best;
  }
  return null;
}

/** The items by their tag in lower case, less those that a range of weight 0 matches. */
function acceptable<Item>(
  ranges: readonly { range: string; weight: number }[],
  items: readonly Item[],
  tagOf: (item: Item) => string,
  matches: Matches,
): Map<string, Item> {
  const refused = ranges.filter(({ weight }) => !weight);
  const byTag = new Map<string, Item>();
  for (const item of items) {
    const tag = toLower(tagOf(item));
    if (!byTag.has(tag) && !refused.some(({ range }) => matches(tag, range))) byTag.set(tag, item);
  }
  return byTag;
}

/** The number of subtags in `tag`, if it is `range` or a shortening of it, or else 0. */
function countShared(tag: string, range: string): number {
  const subtags = tag.split('-');
  const wanted = range.split('-', subtags.length + 1);
  // A shortened range does not end in a singleton.
  const isWhole =
    wanted.length === subtags.length || !/^\w$/.test(wanted[subtags.length - 1] ?? '') || subtags.length < 2;
  return isWhole && subtags.every((subtag, at) => wanted[at] === subtag || wanted[at] === '*') ? subtags.length : 0;
}

function matchesExtended(tag: string, range: string): boolean {
  const subtags = tag.split('-');
  let next = 1;
  return range.split('-').every((wanted, at) => {
    if (!at) return wanted === '*' || wanted === subtags[0];
    // In Java, unlike RFC 4647, a wildcard needs a subtag left: `en-*` does not match `en`.
    if (wanted === '*') return next < subtags.length;
    // Any subtag may be skipped, except a singleton.
    for (; subtags[next] !== wanted; next++) {
      if (next >= subtags.length || subtags[next]!.length === 1) return false;
    }
    next++;
    return true;
  });
}
