import { type ListTemplate, nestedSeparators } from './template.js';

interface ReadList {
  readonly items: string[];
  readonly end: number;
}

/** Tries the long form, two items, then three. Any other text is one item, so reading never fails. */
export function readList(template: ListTemplate, text: string, index: number): ReadList {
  const count = countLongForm(template, text, index);
  return (
    (count && readBetween(nestedSeparators(template, count), text, index)) ||
    readBetween(template.two, text, index) ||
    readBetween(template.three, text, index) || { items: [text.slice(index)], end: text.length }
  );
}

/** How many items the text has if the separators of `start` and of `end` stand in it, in that order; otherwise 0. */
function countLongForm({ start, middle, end }: ListTemplate, text: string, index: number): number {
  const first = text.indexOf(start[1]!, index + start[0]!.length + 1);
  const from = first + start[1]!.length;
  const to = findLastEnd(end[1]!, end[2]!, text, index);
  if (first < 0 || to < from || !middle[1]) return 0;
  // Java quirk: empty items just before the last one are not counted.
  const inner = text.slice(from, to).split(middle[1]);
  while (inner.length > 1 && !inner.at(-1)) inner.pop();
  return 2 + inner.length;
}

/** Where the last `separator` stands that an item and `trail` follow, of those that do not overlap; or -1. */
function findLastEnd(separator: string, trail: string, text: string, index: number): number {
  let last = -1;
  for (let at = text.indexOf(separator, index); at >= 0;) {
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
