import type { ArgumentName, ArgumentNode, MessageNode, SourceRange, TextNode } from '@x/message-format';

/** All that the messages of a syntax without branches are made of. */
export type FlatNode = TextNode | ArgumentNode;

/** Adds text to the end of `nodes`, where it joins any text before it. */
export function addText(nodes: MessageNode[], value: string, { start, end }: SourceRange): void {
  const last = nodes.at(-1);
  if (last?.kind === 'text') nodes[nodes.length - 1] = { ...last, value: last.value + value, end };
  else if (value) nodes.push({ kind: 'text', value, start, end });
}

export function argumentNode(name: ArgumentName, type: string, style: string, range: SourceRange): ArgumentNode {
  return { kind: 'argument', name, type, style, styleStart: range.start, start: range.start, end: range.end };
}
