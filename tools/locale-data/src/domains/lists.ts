import type { ListPatterns, ListsData } from '@x/list-format';
import { readMain, type Texts } from '../cldr.js';
import { fromKeys } from '../objects.js';

export function listsData(locale: string): ListsData {
  const { listPatterns } = readMain<{ listPatterns: Record<string, Texts> }>('cldr-misc-full', locale, 'listPatterns');
  const patternsOf = (name: string): ListPatterns => {
    const { start, middle, end, 2: two, 3: three } = listPatterns[`listPattern-type-${name}`]!;
    return { start: start!, middle: middle!, end: end!, two: two!, three };
  };
  return fromKeys(['standard', 'or', 'unit'], (type) => ({
    full: patternsOf(type),
    short: patternsOf(`${type}-short`),
    narrow: patternsOf(`${type}-narrow`),
  }));
}
