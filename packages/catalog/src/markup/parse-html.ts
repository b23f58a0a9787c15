import { checkLimit, MAX_NESTING } from '@x/base';
import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Dom, html, parseFragment } from 'parse5';
import type { Budget } from './budget.js';

/** Parses HTML as a browser does inside a `<div>`. It stops at a limit while it parses, as the parser's cost can explode. */
export function parseHtml(source: string, budget: Budget): Dom.ChildNode[] {
  // The parser opens a root of its own.
  let depth = -1;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    createElement(name, namespace, attributes) {
      const lengths = attributes.map((attribute) => attribute.name.length + attribute.value.length);
      if (depth >= 0) budget.build(lengths.reduce((sum, length) => sum + length, name.length));
      return defaultTreeAdapter.createElement(name, namespace, attributes);
    },
    onItemPush() {
      depth++;
      checkDepth(depth);
    },
    onItemPop() {
      depth--;
    },
  };
  const container = defaultTreeAdapter.createElement('div', html.NS.HTML, []);
  return parseFragment(container, source, { treeAdapter }).childNodes;
}

export function checkDepth(depth: number): void {
  checkLimit('MARKUP_TOO_LARGE', 'Depth of elements', depth, MAX_NESTING);
}
