import { checkLimit, checkPattern, MAX_ARGUMENT_INDEX, memoize } from '@x/base';
import { TEXT_TYPE } from '@x/catalog-runtime/internal';
import type { Placeholder } from '../options/placeholder.js';
import { addText, argumentNode, type FlatNode } from './nodes.js';
import { blankOtherPercents } from './percent-signs.js';

/** Parses a text whose placeholders are replaced one by one. Nothing else in it has a meaning, so it has no faults. */
export function parseSubstitution(pattern: string, placeholder: Placeholder): FlatNode[] {
  checkPattern(pattern);
  const isBarePercent = placeholder.before === '%' && placeholder.after === '';
  const searched = isBarePercent ? blankOtherPercents(pattern) : pattern;
  const nodes: FlatNode[] = [];
  let copied = 0;
  for (const { 0: written, 1: slot, index: start } of searched.matchAll(
    regExpOf(JSON.stringify(placeholder), placeholder),
  )) {
    const name = /^\d+$/.test(slot!) ? Number(slot) : slot!;
    if (typeof name === 'number') checkLimit('ARGUMENT_INDEX_TOO_LARGE', 'Argument index', name, MAX_ARGUMENT_INDEX);
    addText(nodes, pattern.slice(copied, start), { start: copied, end: start });
    copied = start + written.length;
    nodes.push(argumentNode(name, TEXT_TYPE, written, { start, end: copied }));
  }
  addText(nodes, pattern.slice(copied), { start: copied, end: pattern.length });
  return nodes;
}

const regExpOf = /* @__PURE__ */ memoize((_key: string, placeholder: Placeholder): RegExp => {
  const { before, after, hasNames } = placeholder;
  const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  // Mustache and i18next allow {{ name }}.
  const gap = hasNames && after === '}}' ? ' {0,4}' : '';
  return new RegExp(`${literal(before)}${gap}(${slotOf(placeholder)})${gap}${literal(after)}`, 'gu');
});

/** Every length has a bound, which keeps the search linear where the signs around a name could be part of one. */
function slotOf({ after, hasNames }: Placeholder): string {
  // Code that replaces %0, then %1 and so on takes %10 for %1 and a zero.
  if (after === '') return hasNames ? String.raw`[\p{L}_][\p{L}\p{N}_]{0,99}` : String.raw`\d`;
  return hasNames ? String.raw`[\p{L}\p{N}_][\p{L}\p{N}_.\-]{0,99}?` : String.raw`\d{1,4}`;
}
