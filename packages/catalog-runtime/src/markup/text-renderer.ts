import type { MessagePart } from '@x/message-format';
import { addChild, childOf, escapeChild } from './children.js';
import type { MarkupRenderer } from './renderer.js';

/** For a module in which no message has markup, so that it does not pay for `markupRenderer`. */
export const textRenderer: MarkupRenderer = {
  toHtml: (parts) => parts.map(childOf).map(escapeChild).join(''),
  toNodes<Node>(parts: readonly MessagePart[]) {
    const children: (Node | string)[] = [];
    for (const part of parts) addChild(children, childOf(part));
    return children;
  },
};
