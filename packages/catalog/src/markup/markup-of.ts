import { STEP_FENCE } from '@x/catalog-runtime/internal';
import { LimitError } from '@x/format';
import type { MessageNode, MessageTree } from '@x/message-format';
import { MarkupEncoder, textNodes } from './encode.js';
import { isBranching, withBranches } from './hoist.js';
import type { MarkupListener } from './read-html.js';
import type { SafeList } from '../options/safe-list.js';
import { Slots } from './slots.js';

const DEAF: MarkupListener = { onElement: () => undefined, onRefusal: () => undefined };

/**
 * The message that `markupRenderer` needs in place of this one. It has the same arguments and types, and a string
 * gives a string. There is none if the message has no markup, and so can serve for itself.
 */
export function markupOf(message: string, safeList: SafeList): string | undefined;
export function markupOf(message: MessageTree, safeList: SafeList): MessageTree | undefined;
export function markupOf(message: MessageTree | string, safeList: SafeList): MessageTree | string | undefined;
export function markupOf(message: MessageTree | string, safeList: SafeList): MessageTree | string | undefined {
  const nodes = nodesOf(message);
  if (!mayHaveMarkup(nodes)) return undefined;
  const encoded = encodeOrKeepAsText(nodes, safeList);
  if (contentOf(encoded) === contentOf(nodes)) return undefined;
  if (typeof message !== 'string') return { ...message, nodes: encoded };
  return encoded.map((node) => (node.kind === 'text' ? node.value : '')).join('');
}

export function nodesOf(message: MessageTree | string): readonly MessageNode[] {
  return typeof message === 'string' ? textNodes(message) : message.nodes;
}

/** A text's own NUL counts, since it must not reach a renderer that would take it for a step. */
export function mayHaveMarkup(nodes: readonly MessageNode[]): boolean {
  return nodes.some((node) => {
    if (node.kind === 'text') return /[<&\0]/.test(node.value);
    return node.kind === 'tag' || (isBranching(node) && node.branches.some((branch) => mayHaveMarkup(branch.nodes)));
  });
}

/** Markup that is past the limits is shown as it is written, and `checkMarkup` reports it. */
function encodeOrKeepAsText(nodes: readonly MessageNode[], safeList: SafeList): MessageNode[] {
  try {
    return new MarkupEncoder(new Slots(), safeList, DEAF).encode(nodes);
  } catch (error) {
    if (error instanceof LimitError) return withoutFences(nodes);
    throw error;
  }
}

function withoutFences(nodes: readonly MessageNode[]): MessageNode[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'text') return textNodes(node.value.replaceAll(STEP_FENCE, ''));
    if (node.kind === 'tag') return { ...node, nodes: withoutFences(node.nodes) };
    if (!isBranching(node)) return node;
    const contents = node.branches.map((branch) => withoutFences(branch.nodes));
    return withBranches(node, contents);
  });
}

/** The nodes without their offsets, for comparing. */
function contentOf(nodes: readonly MessageNode[]): string {
  return JSON.stringify(nodes, (key, value: unknown) => (key === 'start' || key === 'end' ? undefined : value));
}
