import { type ListTemplate, nestedSeparators } from './template.js';

export interface ReadList {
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

/** How many items the text has if `start` and `end` stand in it, each around at least one character; otherwise 0. */
function countLongForm({ start, middle, end }: ListTemplate, text: string, index: number): number {
  const first = text.indexOf(start[1]!, index + start[0]!.length + 1);
  if (first < 0) return 0;
  const from = first + start[1]!.length;
  const to = text.indexOf(end[1]!, from);
  if (to < 0 || to + end[1]!.length >= text.length) return 0;
  const inner = text.slice(from, to);
  return 2 + (middle[1] && inner ? inner.split(middle[1]).length : 1);
}

/** As a message is parsed: an item runs to the first match of the next text, or to the end where there is none. */
function readBetween(separators: readonly string[], text: string, index: number): ReadList | undefined {
  if (!text.startsWith(separators[0]!, index)) return undefined;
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
