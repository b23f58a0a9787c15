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
  /** What the next entry follows. */
  let previous: Rule | undefined;
  let lastAppended: Rule | undefined;

  for (const rule of parseRules(rules)) {
    const { relation, text, offset } = rule;
    if (previous?.text === text) {
      const hasExtension = previous.relation !== '&' && entries.at(-1)?.text === text && entries.at(-1)!.extension;
      if (relation === '&' || (relation === '=' && !hasExtension)) continue;
      throw badRule(`Found ${excerpt(text)} after itself, from which it cannot differ`, rules, offset);
    }
    if (relation === '&') {
      previous = rule;
      continue;
    }

    const earlier = byText.get(text);
    if (earlier) entries.splice(entries.lastIndexOf(earlier), 1);
    const index = previous ? indexOf(previous, entries, rules) + 1 : 0;
    const extension = previous ? previous.text.slice(entries[index - 1]!.text.length) : '';
    if (index === entries.length) lastAppended = rule;
    const entry = { relation, text, extension };
    entries.splice(index, 0, entry);
    byText.set(text, entry);
    // Java quirk: after an entry with an extension, the rules go on from the end, and not from that entry.
    previous = extension ? lastAppended : rule;
  }
  return entries;
}

/** Java quirk: of the entries that a reset begins with, the highest counts, and not the longest. */
function indexOf({ relation, text, offset }: Rule, entries: readonly Entry[], rules: string): number {
  const index = entries.findLastIndex((entry) =>
    relation === '&' ? text.startsWith(entry.text) : text === entry.text,
  );
  if (index < 0)
    throw badRule(`Expected a reset to text that the rules have, but found ${excerpt(text)}`, rules, offset);
  return index;
}
