import { createCatalog } from '@x/catalog-runtime';
import * as engines from '@x/catalog-runtime/engines';
import { hostPlurals } from '@x/catalog-runtime/types';
import { numberType, parseMessage, storeMessage } from '@x/message-format';
import { parseIcuMessage } from '@x/message-format/icu';
import { markupOf } from '../../src/markup/markup-of.js';
import { type MarkupOptions, toSafeList } from '../../src/options/safe-list.js';

export const ENGINES = {
  patterns: engines.patternEngine({
    syntaxes: { java: engines.javaSyntax, icu: engines.icuSyntax },
    nodes: {
      plain: engines.plainNodes,
      choice: engines.choiceNodes,
      plural: engines.pluralNodes,
      tag: engines.tagNodes,
    },
    types: { number: numberType },
    plurals: hostPlurals,
  }),
  markup: engines.markupRenderer,
};

export interface Options {
  syntax?: 'java' | 'icu';
  tags?: boolean;
  markup?: MarkupOptions;
}

export const h = (name, attributes, ...children) => ({ name, attributes, children });

/** One message with `toHtml` and `toNodes`, put together as a compiled catalog does it. */
export function messageOf(pattern: string, { syntax = 'java', tags, markup }: Options = {}) {
  const tree = syntax === 'java' ? parseMessage(pattern) : parseIcuMessage(pattern, { tags });
  const encoded = markupOf(tree, toSafeList(markup));
  const compiled = {
    version: 3,
    baseName: 'M',
    locale: 'en-US',
    messages: [['k', storeMessage(tree).slice(1)]],
    markup: encoded && [['k', [syntax, ...encoded]]],
  };
  const t = createCatalog(compiled, {}, { ...ENGINES, markup: encoded && ENGINES.markup });
  return {
    encoded,
    toText: (args?) => t('k', args),
    toHtml: (args?) => t.toHtml('k', args),
    toNodes: (args?) => t.toNodes('k', args, h),
  };
}
