import { wrongType } from '@x/base';
import { checkTree } from '../tree/check-tree.js';
import type { ChoiceBranch, MessageNode, MessageTree } from '../tree/model.js';
import { printArgument, printLimit, printNodes, quoteText } from '../tree/print.js';

/** A pattern in Java's syntax that parses to the same tree, offsets aside. The printer ignores offsets. */
export function printMessage(tree: MessageTree): string {
  checkTree(tree);
  return print(tree.nodes, 0);
}

function print(nodes: readonly MessageNode[], depth: number): string {
  return printNodes(
    nodes,
    depth,
    (text) => quoteText(text, '{}'),
    (node) => {
      if (node.kind !== 'argument' && node.kind !== 'choice') {
        throw wrongType('A node', "of a kind that Java's syntax has", node.kind, 'NOT_IN_SYNTAX');
      }
      if (typeof node.name !== 'number') throw wrongType('An argument', 'numbered', node.name, 'NOT_IN_SYNTAX');
      if (node.kind === 'argument') return printArgument(node);
      return `{${node.name},choice,${node.branches.map((branch) => printBranch(branch, depth + 1)).join('|')}}`;
    },
  );
}

function printBranch(branch: ChoiceBranch, depth: number): string {
  const message = print(branch.nodes, depth);
  // A text without a brace is not read again, so it needs no quoting as a message.
  const text = message.includes('{') ? message : branch.nodes.map((node) => (node as { value: string }).value).join('');
  // JDK 17 wants # < ≤ quoted. Braces may stay bare only while they pair up, as those of plain arguments do.
  return printLimit(branch) + quoteText(text, pairsUp(text) ? '|#<≤' : '|#<≤{}');
}

function pairsUp(text: string): boolean {
  let depth = 0;
  for (let index = 0; index < text.length && depth >= 0; index++) {
    if (text[index] === '{') depth++;
    if (text[index] === '}') depth--;
  }
  return depth === 0;
}
