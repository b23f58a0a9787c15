import { checkedString, checkInstance, checkList, checkType, checkValue, hashString } from '@x/base';
import { toLower } from '../tag/fields.js';
import { equivalentsOf, replacePrefix } from './equivalents.js';

/** Ranges by the range that they replace. */
export type RangeEquivalents = ReadonlyMap<string, readonly string[]>;

/** A language range of RFC 4647, such as `de`, `de-*-CH` or `*`, with how much a user wants it. */
export class LanguageRange {
  static readonly MAX_WEIGHT = 1;
  static readonly MIN_WEIGHT = 0;

  /** @internal */
  readonly range: string;
  /** @internal */
  readonly weight: number;

  /** A `weight` of 0 means "not this". */
  constructor(range: string, weight = 1) {
    this.range = toLower(checkedString('range', range));
    this.weight = weight;
    const isWellFormed = this.range
      .split('-')
      .every((subtag, index) => (index ? /^([a-z\d]{1,8}|\*)$/ : /^([a-z]{1,8}|\*)$/).test(subtag));
    checkValue(isWellFormed, 'range', 'a language range of RFC 4647', range, 'BAD_LANGUAGE_RANGE');
    checkType(typeof weight === 'number', 'weight', 'a number', weight);
    checkWeight(weight, weight);
  }

  /**
   * Reads an `Accept-Language` header into a priority list, heaviest first. Each range is followed by its other
   * spellings (`iw` by `he`), and then `map` is applied as by {@link mapEquivalents}.
   */
  static parse(ranges: string, map?: RangeEquivalents): LanguageRange[] {
    const header = toLower(checkedString('ranges', ranges))
      .replaceAll(' ', '')
      .replace(/^accept-language:/, '');
    const items = header.split(',');
    // Java forgives commas at the end, but not an empty header.
    while (header && items.at(-1) === '') items.pop();
    const seen = new Set<string>();
    const isNew = (range: string): boolean => {
      const wasSeen = seen.has(range);
      seen.add(range);
      return !wasSeen;
    };
    const list = items.flatMap((item) => {
      const [, range, quality = '1'] = /^(.*?)(?:;q=(.*))?$/s.exec(item)!;
      const weight = quality.trim() ? +quality : NaN;
      checkWeight(weight, quality);
      const spellings = isNew(range!) ? [range!, ...equivalentsOf(range!).filter(isNew).reverse()] : [];
      return spellings.map((spelling) => new LanguageRange(spelling, weight));
    });
    list.sort((a, b) => b.weight - a.weight);
    return map === undefined ? list : LanguageRange.mapEquivalents(list, map);
  }

  /** Replaces the longest prefix of each range that `map` has by each of its values, at the same weight. */
  static mapEquivalents(priorityList: Iterable<LanguageRange>, map: RangeEquivalents | null): LanguageRange[] {
    checkType(map === null || map instanceof Map, 'map', 'a Map', map);
    const table = new Map<string, string[]>();
    for (const [key, values] of (map ?? []) as RangeEquivalents) {
      const ranges = checkList('a value of map', values).map((value) => checkedString('a range of map', value));
      table.set(toLower(checkedString('a key of map', key)), ranges);
    }
    return checkRanges(priorityList).flatMap(
      (item) => replacePrefix(item.range, table)?.map((range) => new LanguageRange(range, item.weight)) ?? item,
    );
  }

  /** In lower case. */
  getRange(): string {
    return this.range;
  }

  getWeight(): number {
    return this.weight;
  }

  equals(other: unknown): boolean {
    return other instanceof LanguageRange && this.range === other.range && this.weight === other.weight;
  }

  hashCode(): number {
    return hashString(this.toString());
  }

  get [Symbol.toStringTag](): string {
    return 'LanguageRange';
  }

  /** As in a header: `en`, `de;q=0.5`. */
  toString(): string {
    return this.weight < 1 ? `${this.range};q=${this.weight || '0.0'}` : this.range;
  }
}

export function checkRanges(priorityList: Iterable<LanguageRange>): LanguageRange[] {
  const ranges = checkList('priorityList', priorityList);
  for (const range of ranges) checkInstance('Each item of priorityList', range, LanguageRange, 'a LanguageRange');
  return ranges;
}

function checkWeight(weight: number, given: unknown): void {
  checkValue(weight >= 0 && weight <= 1, 'weight', 'from 0 to 1', given, 'BAD_RANGE_WEIGHT');
}
