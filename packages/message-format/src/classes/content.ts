import type { Format } from '@x/format';
import type { ArgumentName, TextNode } from '../tree/model.js';

/** One place of an argument in a message, with the literal text that follows it. */
export interface Element {
  readonly name: ArgumentName;
  /** `null` for a plain `{0}`. */
  readonly format: Format | null;
  readonly after: string;
}

/** A message as Java's class sees it: the text before the first argument, and then the arguments. */
export interface Content {
  readonly lead: string;
  readonly elements: readonly Element[];
}

export function toContent<Node extends { readonly kind: string }>(
  nodes: readonly (TextNode | Node)[],
  toElement: (node: Node) => Omit<Element, 'after'>,
): Content {
  const head = { after: '' };
  const elements: (Element & typeof head)[] = [];
  for (const node of nodes) {
    if (node.kind === 'text') (elements.at(-1) ?? head).after = (node as TextNode).value;
    else elements.push({ ...toElement(node as Node), after: '' });
  }
  return { lead: head.after, elements };
}
