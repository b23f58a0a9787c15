import { checkTree } from '../tree/check-tree.js';
import { checkNesting } from '../tree/limits.js';
import type { MessageNode, MessageTree } from '../tree/model.js';
import type { StoredBranch, StoredMessage, StoredMessageV1, StoredNode } from './model.js';

/**
 * Turns a tree of either syntax into JSON data that `loadMessage` or `loadIcuMessage` formats without a parser.
 *
 * @example
 * storeMessage(parseMessage('Hi {0}')); // [1, 'java', 'Hi ', [0]]
 */
export function storeMessage(tree: MessageTree): StoredMessage {
  checkTree(tree);
  return [1, tree.syntax, ...storeNodes(tree.nodes, 0)] satisfies StoredMessageV1;
}

function storeNodes(nodes: readonly MessageNode[], depth: number): StoredNode[] {
  checkNesting(depth);
  const branch = (key: string, inner: readonly MessageNode[]): StoredBranch => [key, ...storeNodes(inner, depth + 1)];
  return nodes.map((node): StoredNode => {
    switch (node.kind) {
      case 'text':
        return node.value;
      case 'pound':
        return ['#'];
      case 'argument':
        if (!node.type) return [node.name];
        return node.style ? [node.name, node.type, node.style] : [node.name, node.type];
      case 'tag':
        return [node.name, '<', storeNodes(node.nodes, depth + 1)];
      case 'choice':
        return [node.name, 'choice', node.branches.map((b) => branch(b.limit + (b.exclusive ? '<' : '#'), b.nodes))];
      case 'select':
        return [node.name, 'select', node.branches.map((b) => branch(b.key, b.nodes))];
      case 'plural': {
        const branches = node.branches.map((b) => branch(b.key, b.nodes));
        return [node.name, node.ordinal ? 'selectordinal' : 'plural', branches, String(node.offset)];
      }
    }
  });
}
