import { loadMessage, numberType, parseMessage, storeMessage } from '@x/message-format';
import { loadIcuMessage, parseIcuMessage } from '@x/message-format/icu';
import { markupOf } from '../../src/markup/markup-of.js';
import { type MarkupOptions, toSafeList } from '../../src/options/safe-list.js';
import { markupRenderer } from '../../../catalog-runtime/src/markup/markup-renderer.js';
import { textRenderer } from '../../../catalog-runtime/src/markup/text-renderer.js';

export interface Options {
  syntax?: 'java' | 'icu';
  tags?: boolean;
  markup?: MarkupOptions;
}

export const h = (name, attributes, ...children) => ({ name, attributes, children });

/** One message with `toHtml` and `toNodes`, put together as a compiled catalog does it. */
export function messageOf(pattern: string, { syntax = 'java', tags, markup }: Options = {}) {
  const tree = syntax === 'java' ? parseMessage(pattern) : parseIcuMessage(pattern, { tags });
  const load = (each) =>
    (syntax === 'java' ? loadMessage : loadIcuMessage)(storeMessage(each), {
      locale: 'en-US',
      types: { number: numberType },
    });
  const encoded = markupOf(tree, toSafeList(markup));
  const [message, renderer] = encoded ? [load(encoded), markupRenderer] : [load(tree), textRenderer];
  return {
    encoded,
    toText: load(tree),
    toHtml: (args?) => renderer.toHtml(message.toParts(args), args),
    toNodes: (args?) => renderer.toNodes(message.toParts(args), args, h),
  };
}
