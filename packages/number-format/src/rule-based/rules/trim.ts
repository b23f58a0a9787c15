import { wrongType } from '@x/base';
import { findSet } from './find-set.js';
import { parseRules } from './parse.js';

/**
 * Rule text with just the named sets and those that they use, for a build step that ships only what it needs.
 * `undefined` names the default set, which then stays the default.
 */
export function trimRules(rules: string, ruleSets: readonly (string | undefined)[]): string {
  const book = parseRules(rules);
  const names: unknown = ruleSets;
  if (!Array.isArray(names)) throw wrongType('ruleSets', 'an array', names);
  const kept = new Set(ruleSets.map((name) => findSet(book, 'ruleSets', name)));
  // Iterating a Set also reaches what is added on the way.
  for (const { normalRules, specialRules } of kept) {
    for (const piece of [...normalRules, ...specialRules].flatMap((rule) => rule.pieces)) {
      if (piece.type === 'substitution' && piece.target.type === 'set') kept.add(book.sets.get(piece.target.name)!);
    }
  }
  return [...book.sets.values()].map((set) => (kept.has(set) ? `${set.source};` : '')).join('');
}
