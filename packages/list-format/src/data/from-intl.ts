import { hostTag } from '@x/locale';
import type { ListPatterns, ListsData, ListType } from './lists-data.js';

const COMMA = '{0}, {1}';
const OR = '{0} or {1}';
// A Hebrew letter: before any other, Intl changes the Hebrew conjunction, and before some the Spanish one.
const ITEM = '\u05d0\uffff';

export function listsFromIntl(tag: string): ListsData {
  // Some languages have numbers in Intl but no lists, and would silently get the host's.
  const [locale] = Intl.ListFormat.supportedLocalesOf(hostTag(tag) ?? []);
  const styles = (type: Intl.ListFormatType): ListsData[ListType] => ({
    full: probe(locale, type, 'long'),
    short: probe(locale, type, 'short'),
    narrow: probe(locale, type, 'narrow'),
  });
  return { standard: styles('conjunction'), or: styles('disjunction'), unit: styles('unit') };
}

function probe(locale: string | undefined, type: Intl.ListFormatType, style: Intl.ListFormatStyle): ListPatterns {
  if (!locale) {
    const isOr = type === 'disjunction';
    return { start: COMMA, middle: COMMA, end: isOr ? '{0}, or {1}' : COMMA, two: isOr ? OR : COMMA };
  }
  const format = new Intl.ListFormat(locale, { type, style });
  const [lead, first, middle, last, trail] = format.format([ITEM, ITEM, ITEM, ITEM]).split(ITEM);
  return {
    start: `${lead}{0}${first}{1}`,
    middle: `{0}${middle}{1}`,
    end: `{0}${last}{1}${trail}`,
    two: format.format([ITEM, ITEM]).replace(ITEM, '{0}').replace(ITEM, '{1}'),
  };
}
