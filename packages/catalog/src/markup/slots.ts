import type { MessageNode } from '@x/message-format';

// A lone surrogate passes through the parser of HTML, and no entity can give one.
const SLOT = /\uD800(\d+);/u;
const LONE_SURROGATE = /\p{Surrogate}/gu;

/** Stands in for the arguments and branches of one message while its text is parsed as HTML. */
export class Slots {
  readonly #nodes: MessageNode[] = [];

  /** A text node's text, and for any other node a mark that no text can hold. */
  sourceOf(node: MessageNode): string {
    if (node.kind === 'text') return node.value.replace(LONE_SURROGATE, '\uFFFD');
    this.#nodes.push(node);
    return `\uD800${this.#nodes.length - 1};`;
  }

  /** The text between the marks, and the node of each mark. */
  split(text: string): (string | MessageNode)[] {
    return text.split(SLOT).map((piece, index) => (index % 2 === 0 ? piece : this.#nodes[Number(piece)]!));
  }
}
