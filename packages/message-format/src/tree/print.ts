import { checkNesting } from './limits.js';
import type { ArgumentNode, ChoiceBranch, MessageNode, TextNode } from './model.js';

/** Prints nodes in a row. Adjacent texts are quoted as one, since `'{'` and `'{'` side by side would read `{'{`. */
export function printNodes(
  nodes: readonly MessageNode[],
  depth: number,
  quote: (text: string) => string,
  print: (node: Exclude<MessageNode, TextNode>) => string,
): string {
  checkNesting(depth);
  let pattern = '';
  let text = '';
  for (const node of nodes) {
    if (node.kind === 'text') {
      text += node.value;
    } else {
      pattern += quote(text) + print(node);
      text = '';
    }
  }
  return pattern + quote(text);
}

/** Doubles apostrophes, and quotes each run of `special` characters together with the apostrophes inside it. */
export function quoteText(text: string, special: string): string {
  return text.replaceAll("'", "''").replace(RegExp(`[${special}][${special}']*`, 'g'), "'$&'");
}

export function printArgument({ name, type, style }: Pick<ArgumentNode, 'name' | 'type' | 'style'>): string {
  if (!type) return `{${name}}`;
  return style ? `{${name},${type},${style}}` : `{${name},${type}}`;
}

export function printLimit({ limit, exclusive }: ChoiceBranch): string {
  return String(limit).replace('Infinity', '∞') + (exclusive ? '<' : '#');
}
