// Carries out the resets, which leaves one list in sorting order.
import { excerpt } from '@x/base';
import { badRule, parseRules, type Relation, type Rule } from './parse.js';

export interface Entry {
  /** How it differs from the entry before it. */
  readonly relation: Exclude<Relation, '&'>;
  readonly text: string;
  /** What it sorts as if it were followed by: `& ae ; ä` puts `ä` after `a`, with the extension `e`. */
  readonly extension: string;
}

/** The entries that rule text ends up with, lowest first. A text that is given twice takes its later place. */
export function arrangeRules(rules: string): Entry[] {
  const entries: Entry[] = [];
  const byText = new Map<string, Entry>();
  let previous: Entry | Rule | undefined;

  for (const rule of parseRules(rules)) {
    const { relation, text, offset } = rule;
    const isRepeat = previous?.text === text && !('extension' in previous && previous.extension);
    if (isRepeat && (relation === '=' || relation === '&')) continue;
    if (isRepeat) throw badRule(`Found ${excerpt(text)} after itself, from which it cannot differ`, rules, offset);
    if (relation === '&') {
      previous = rule;
      continue;
    }

    const earlier = byText.get(text);
    if (earlier) entries.splice(entries.lastIndexOf(earlier), 1);
    const { index, extension } = placeAfter(previous, entries, rules);
    const entry = { relation, text, extension };
    entries.splice(index, 0, entry);
    byText.set(text, entry);
    previous = entry;
  }
  return entries;
}

function placeAfter(
  previous: Entry | Rule | undefined,
  entries: readonly Entry[],
  rules: string,
): { index: number; extension: string } {
  if (!previous) return { index: 0, extension: '' };
  if ('extension' in previous) {
    const index = entries.lastIndexOf(previous);
    return { index: index < 0 ? entries.length : index + 1, extension: '' };
  }
  // Java quirk: of the entries that the reset begins with, the highest counts, and not the longest.
  const { text, offset } = previous;
  const index = entries.findLastIndex((entry) => text.startsWith(entry.text));
  if (index < 0) throw badRule(`Expected a reset to text that the rules have, but found ${excerpt(text)}`, rules, offset);
  return { index: index + 1, extension: text.slice(entries[index]!.text.length) };
}
