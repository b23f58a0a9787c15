import { type ListTemplate, nestedSeparators } from './template.js';

interface ReadList {
  readonly items: string[];
  readonly end: number;
}

/** Tries the long form, two items, then three. Any other text is one item, so reading never fails. */
export function readList(template: ListTemplate, text: string, index: number): ReadList {
  const count = countLongForm(template, text, index);
  const long = count > 0 ? readBetween(nestedSeparators(template, count), text, index) : undefined;
  const read = long ?? readBetween(template.two, text, index) ?? readBetween(template.three, text, index);
  return read ?? { items: [text.slice(index)], end: text.length };
}

/** How many items the text has if the separators of `start` and of `end` stand in it, in that order; otherwise 0. */
function countLongForm({ start, middle, end }: ListTemplate, text: string, index: number): number {
  const [lead = '', afterFirst = ''] = start;
  const [, between = ''] = middle;
  const [, beforeLast = '', trail = ''] = end;
  // The first item has at least one character.
  const first = text.indexOf(afterFirst, index + lead.length + 1);
  const from = first + afterFirst.length;
  const to = findLastEnd(beforeLast, trail, text, index);
  if (first < 0 || to < from || !between) return 0;
  // Java quirk: empty items just before the last one are not counted.
  const inner = text.slice(from, to).split(between);
  while (inner.length > 1 && !inner.at(-1)) inner.pop();
  return 2 + inner.length;
}

/** Where the last `separator` stands that an item and `trail` follow, of those that do not overlap; or -1. */
function findLastEnd(separator: string, trail: string, text: string, index: number): number {
  let last = -1;
  let at = text.indexOf(separator, index);
  while (at >= 0) {
    // An item has at least one character.
    const itemEnd = at + separator.length + 1;
    const trailAt = itemEnd > text.length ? -1 : text.indexOf(trail, itemEnd);
    if (trailAt < 0) break;
    last = at;
    at = text.indexOf(separator, trailAt + trail.length);
  }
  return last;
}

/** As a message is parsed: an item runs to the first match of the next text, or to the end where there is none. */
function readBetween(separators: readonly string[], text: string, index: number): ReadList | undefined {
  // Items with nothing between them, as in a narrow Japanese list of units, cannot be told apart.
  if (!text.startsWith(separators[0]!, index) || separators.slice(1, -1).includes('')) return undefined;
  const items: string[] = [];
  let end = index + separators[0]!.length;
  for (const separator of separators.slice(1)) {
    const at = separator ? text.indexOf(separator, end) : text.length;
    if (at < 0) return undefined;
    items.push(text.slice(end, at));
    end = at + separator.length;
  }
  return { items, end };
}
