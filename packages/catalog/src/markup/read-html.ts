import { checkLimit } from '@x/base';
import { DEAD_URL, isScriptUrl, CLOSE, OPEN_ATTRIBUTE, OPEN_ELEMENT, STEP_FENCE } from '@x/catalog-runtime/internal';
import { MAX_NESTING } from '@x/format';
import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Dom, html, parseFragment } from 'parse5';
import { escapeProseTags } from './prose-tags.js';
import type { SafeList } from '../options/safe-list.js';

/** Hears what a text's markup consists of. */
export interface MarkupListener {
  readonly onElement: (name: string, attributes: readonly Attribute[]) => void;
  readonly onRefusal: (refusal: Refusal) => void;
}

export interface Attribute {
  readonly name: string;
  readonly value: string;
}

/** What is left out: an element, one of its attributes, or the script URL in one. */
export interface Refusal {
  readonly kind: 'element' | 'attribute' | 'url';
  readonly element: string;
  readonly name: string;
}

/** Their content is not text for a reader, so it goes with them. */
const HIDDEN_CONTENT: readonly string[] = ['iframe', 'noembed', 'noframes', 'noscript', 'script', 'style', 'title'];

/** The parser leaves no text in them but white space, which is never shown and which React warns of. */
const TABLE_PARTS: readonly string[] = ['colgroup', 'table', 'tbody', 'tfoot', 'thead', 'tr'];

export function step(sign: string, name = ''): string {
  return STEP_FENCE + sign + name + STEP_FENCE;
}

/** Parses HTML as a browser does inside a `<div>`, and gives its safe part as text with steps. */
export function readHtml(source: string, safeList: SafeList, listener: MarkupListener): string {
  const writeAll = (nodes: readonly Dom.ChildNode[], depth: number): string =>
    nodes.map((node) => write(node, depth)).join('');

  const write = (node: Dom.ChildNode, depth: number): string => {
    if (defaultTreeAdapter.isTextNode(node)) return TABLE_PARTS.includes(node.parentNode!.nodeName) ? '' : node.value;
    if (!defaultTreeAdapter.isElementNode(node)) return '';
    checkLimit('MARKUP_TOO_LARGE', 'Depth of elements', depth + 1, MAX_NESTING);
    const { tagName: name, childNodes } = node;
    if (!safeList.hasElement(name)) {
      listener.onRefusal({ kind: 'element', element: name, name });
      return HIDDEN_CONTENT.includes(name) ? '' : writeAll(childNodes, depth + 1);
    }
    const attributes = node.attrs.flatMap((attribute) => makeSafe(name, attribute));
    listener.onElement(name, attributes);
    const written = attributes.map((attribute) => step(OPEN_ATTRIBUTE, attribute.name) + attribute.value + step(CLOSE));
    return step(OPEN_ELEMENT, name) + written.join('') + writeAll(childNodes, depth + 1) + step(CLOSE);
  };

  const makeSafe = (element: string, { name, value }: Attribute): Attribute[] => {
    const isListed = safeList.hasAttribute(element, name);
    if (isListed && !isScriptUrl(name, value)) return [{ name, value }];
    listener.onRefusal({ kind: isListed ? 'url' : 'attribute', element, name });
    return isListed ? [{ name, value: DEAD_URL }] : [];
  };

  const container = defaultTreeAdapter.createElement('div', html.NS.HTML, []);
  return writeAll(parseFragment(container, escapeProseTags(source, safeList), {}).childNodes, 0);
}
