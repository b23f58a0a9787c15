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

/** No two texts stand side by side in `nodes`. */
export function toContent<Node extends { readonly kind: string }>(
  nodes: readonly (TextNode | Node)[],
  toElement: (node: Node) => Omit<Element, 'after'>,
): Content {
  const textAt = (index: number): string => (nodes[index]?.kind === 'text' ? (nodes[index] as TextNode).value : '');
  const elements: Element[] = [];
  nodes.forEach((node, index) => {
    if (node.kind === 'text') return;
    const { name, format } = toElement(node as Node);
    elements.push({ name, format, after: textAt(index + 1) });
  });
  return { lead: textAt(0), elements };
}
