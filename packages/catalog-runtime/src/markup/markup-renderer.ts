import { lazyBinder } from '../model/lazy-binder.js';
import { bindMarkup } from './bind-markup.js';
import { buildNodes } from './build-nodes.js';
import { escapeChild } from './children.js';
import type { MarkupRenderer } from './renderer.js';
import { VOID_ELEMENT } from './void-elements.js';

/** Written HTML, as opposed to text that is still to be escaped. A caller cannot make one. */
class Html {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

/** For generated modules in which some message has markup. */
export const markupRenderer: MarkupRenderer = {
  finder: ({ markup, version }, bindPattern, otherwise) =>
    lazyBinder(new Map(markup), (entry) => bindMarkup(entry, version, bindPattern), otherwise),
  toHtml: (parts, args) => writeChildren(buildNodes(parts, args, writeElement)),
  toNodes: buildNodes,
};

function writeElement(name: string, attributes: Record<string, string>, ...children: (Html | string)[]): Html {
  const written = Object.entries(attributes).map(([attribute, value]) => ` ${attribute}="${escapeChild(value)}"`);
  const endTag = VOID_ELEMENT.test(name) ? '' : `</${name}>`;
  return new Html(`<${name}${written.join('')}>${writeChildren(children)}${endTag}`);
}

function writeChildren(children: readonly (Html | string)[]): string {
  return children.map((child) => (child instanceof Html ? child.source : escapeChild(child))).join('');
}
