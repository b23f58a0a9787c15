import { flatten, kindsByName, listUses } from '@x/catalog/internal';
import type { MessageTree } from '@x/message-format';
import { UsageError } from '../mistake.js';
import { readValue } from './values.js';

/** The words after the pattern, by argument name: their position, or in ICU's syntax the name of `name=value`. */
export function readArguments(words: readonly string[], tree: MessageTree, timeZone?: string): Map<string, unknown> {
  const kinds = kindsByName(listUses(flatten(tree.nodes)));
  const entries = words.map((word, position): [string, unknown] => {
    const [, name = String(position), text = word] = (tree.syntax === 'icu' && /^([^\s=]+)=(.*)$/s.exec(word)) || [];
    // A translation may well leave out a numbered argument, but a name that fits nothing is a slip.
    if (tree.syntax === 'icu' && !kinds.has(name) && [...kinds.keys()].some((known) => !/^\d+$/.test(known))) {
      const expected = [...kinds.keys()].map((known) => `${known}=…`).join(' ');
      throw new UsageError(`Expected the arguments ${expected}, but found ${JSON.stringify(word)}`);
    }
    return [name, readValue(name, text, kinds.get(name) ?? new Set(), timeZone)];
  });
  return new Map(entries);
}
