import { CLOSE, DEAD_URL, isScriptUrl } from '@x/catalog-runtime/internal';
import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Dom } from 'parse5';
import type { SafeList } from '../options/safe-list.js';
import type { Budget } from './budget.js';
import { checkDepth, parseHtml } from './parse-html.js';
import { addPieces, type Piece } from './pieces.js';
import { escapeProseTags } from './prose-tags.js';
import type { Slots } from './slots.js';

/** What all the passes over one message share. */
export interface Reading {
  readonly safeList: SafeList;
  readonly slots: Slots;
  readonly budget: Budget;
  readonly listener: MarkupListener;
}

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

/** The safe part of some HTML, in which marks stand for the nodes of a message. */
export function readHtml(source: string, { safeList, slots, budget, listener }: Reading): Piece[] {
  const pieces: Piece[] = [];

  const visitAll = (nodes: readonly Dom.ChildNode[], depth: number): void => {
    for (const node of nodes) {
      if (defaultTreeAdapter.isElementNode(node)) visitElement(node, depth + 1);
      else if (isShownText(node)) addPieces(pieces, slots.split(node.value));
    }
  };

  const visitElement = ({ tagName: name, attrs, childNodes }: Dom.Element, depth: number): void => {
    checkDepth(depth);
    if (!safeList.hasElement(name)) {
      listener.onRefusal({ kind: 'element', element: name, name });
      if (!HIDDEN_CONTENT.includes(name)) visitAll(childNodes, depth);
      return;
    }
    const attributes = attrs.flatMap((attribute) => makeSafe(name, attribute));
    listener.onElement(name, attributes);
    pieces.push({ open: 'element', name });
    for (const attribute of attributes) {
      addPieces(pieces, [{ open: 'attribute', name: attribute.name }, ...slots.split(attribute.value), CLOSE]);
    }
    visitAll(childNodes, depth);
    pieces.push(CLOSE);
  };

  const makeSafe = (element: string, { name, value }: Attribute): Attribute[] => {
    const isListed = safeList.hasAttribute(element, name);
    if (isListed && !isScriptUrl(name, value)) return [{ name, value }];
    listener.onRefusal({ kind: isListed ? 'url' : 'attribute', element, name });
    return isListed ? [{ name, value: DEAD_URL }] : [];
  };

  budget.parse(source.length);
  visitAll(parseHtml(escapeProseTags(source, safeList), budget), 0);
  return pieces;
}

function isShownText(node: Dom.ChildNode): node is Dom.TextNode {
  return defaultTreeAdapter.isTextNode(node) && !TABLE_PARTS.includes(node.parentNode!.nodeName);
}
