import type { ChoiceNode, MessageNode, PluralNode, SelectNode } from '@x/message-format';

export type BranchingNode = ChoiceNode | PluralNode | SelectNode;

/** A plural that holds just a `#` which has moved. It has no markup, and so is an argument like any other. */
interface MovedPound extends PluralNode {
  readonly isMovedPound: true;
}

export function isBranching(node: MessageNode): node is BranchingNode {
  return 'branches' in node && !('isMovedPound' in node);
}

export function withBranches(node: BranchingNode, contents: readonly (readonly MessageNode[])[]): BranchingNode {
  const branches = node.branches.map((branch, index) => ({ ...branch, nodes: contents[index]! }));
  return { ...node, branches } as BranchingNode;
}

/**
 * Moves all that stands beside the node at `index` into each of its branches: `a{n: x|y}b` becomes `{n: axb|ayb}`.
 * `plural` is the one whose branch `nodes` is, if any.
 */
export function hoist(nodes: readonly MessageNode[], index: number, plural: PluralNode | undefined): BranchingNode {
  const moved = plural ? nodes.map((node) => keepPound(node, plural)) : nodes;
  const node = nodes[index] as BranchingNode;
  const [before, after] = [moved.slice(0, index), moved.slice(index + 1)];
  return withBranches(
    node,
    node.branches.map((branch) => [...before, ...branch.nodes, ...after]),
  );
}

/** A `#` means the nearest plural, so one that moves deeper takes a plural of its own along. */
function keepPound(node: MessageNode, plural: PluralNode): MessageNode {
  if (node.kind === 'tag') return { ...node, nodes: node.nodes.map((inner) => keepPound(inner, plural)) };
  if (node.kind !== 'pound') return node;
  const branch = { key: 'other', nodes: [node], start: node.start, end: node.end };
  const moved: MovedPound = { ...plural, branches: [branch], isMovedPound: true };
  return moved;
}
