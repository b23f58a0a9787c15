import { checkMessageOptions } from '../check-options.js';
import { checkTree } from '../tree/check-tree.js';
import type { Branch, MessageNode, MessageTree } from '../tree/model.js';
import { printArgument, printLimit, printNodes, quoteText } from '../tree/print.js';
import type { IcuParseOptions } from './parse.js';

/**
 * A pattern in ICU's syntax that parses to the same tree, offsets aside, given the same `options`. The tree may come
 * from `parseMessage`, which converts a message from Java's syntax.
 */
export function printIcuMessage(tree: MessageTree, options?: IcuParseOptions): string {
  checkTree(tree);
  checkMessageOptions(options);
  const quotable = options?.tags ? '{}<' : '{}';

  const print = (nodes: readonly MessageNode[], depth: number, special: string): string => {
    const printBranches = (branches: readonly Branch[], inside: string): string =>
      branches.map((branch) => ` ${branch.key} {${print(branch.nodes, depth + 1, inside)}}`).join('');

    return printNodes(
      nodes,
      depth,
      (text) => quoteText(text, quotable + special),
      (node) => {
        switch (node.kind) {
          case 'argument':
            return printArgument(node);
          case 'pound':
            return '#';
          case 'tag':
            return `<${node.name}>${print(node.nodes, depth + 1, special)}</${node.name}>`;
          case 'select':
            return `{${node.name}, select,${printBranches(node.branches, '')}}`;
          case 'plural': {
            const offset = node.offset ? ` offset:${node.offset}` : '';
            const type = node.ordinal ? 'selectordinal' : 'plural';
            return `{${node.name}, ${type},${offset}${printBranches(node.branches, '#')}}`;
          }
          case 'choice': {
            const branches = node.branches.map((branch) => printLimit(branch) + print(branch.nodes, depth + 1, '|'));
            return `{${node.name}, choice, ${branches.join('|')}}`;
          }
        }
      },
    );
  };
  return print(tree.nodes, 0, '');
}
