import { LimitError } from '@x/format';
import { type MessageNode, type MessageTree, storeMessage } from '@x/message-format';
import { isDeepStrictEqual } from 'node:util';
import type { SafeList } from '../options/safe-list.js';
import { Budget } from './budget.js';
import { MarkupEncoder, type StoredMarkup } from './encode.js';
import { isBranching } from './hoist.js';
import type { MarkupListener } from './read-html.js';
import { Slots } from './slots.js';

const DEAF: MarkupListener = { onElement: () => undefined, onRefusal: () => undefined };

/**
 * The nodes that `markupRenderer` needs in place of a message's own. They have the same arguments and types. There are
 * none if the message can serve for itself: it has no markup, or markup past the limits, which `checkMarkup` reports.
 */
export function markupOf(message: MessageTree | string, safeList: SafeList): StoredMarkup | undefined {
  const nodes = nodesOf(message);
  if (!mayHaveMarkup(nodes)) return undefined;
  try {
    const markup = encodeMarkup(message, safeList, new Slots(), DEAF);
    return isDeepStrictEqual(markup, storeMessage({ syntax: 'icu', nodes }).slice(2)) ? undefined : markup;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** Throws a `LimitError` for markup that is past the limits. */
export function encodeMarkup(
  message: MessageTree | string,
  safeList: SafeList,
  slots: Slots,
  listener: MarkupListener,
): StoredMarkup {
  const nodes = nodesOf(message);
  const budget = new Budget(lengthOf(nodes));
  const markup = new MarkupEncoder({ safeList, slots, budget, listener }).encode(nodes);
  budget.store(markup);
  return markup;
}

export function mayHaveMarkup(nodes: readonly MessageNode[]): boolean {
  return nodes.some((node) => {
    if (node.kind === 'text') return /[<&]/.test(node.value);
    return node.kind === 'tag' || (isBranching(node) && node.branches.some((branch) => mayHaveMarkup(branch.nodes)));
  });
}

function nodesOf(message: MessageTree | string): readonly MessageNode[] {
  if (typeof message !== 'string') return message.nodes;
  return message ? [{ kind: 'text', value: message, start: 0, end: message.length }] : [];
}

/** A text may be longer than its source, if that refers to another key. */
function lengthOf(nodes: readonly MessageNode[]): number {
  return nodes.reduce((sum, node) => sum + (node.kind === 'text' ? node.value.length : node.end - node.start), 0);
}
