import { wrongType } from '@x/base';
import type { MessagePart } from '@x/message-format';

/**
 * An object that has a text of its own, such as a URL or an Error, is that text. Any other is an element of some
 * framework. A DOM node is an element too, though a link has a text.
 */
export function isElement(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value)) return value.some(isElement);
  return 'nodeType' in value || !('toString' in value) || value.toString === Object.prototype.toString;
}

/** The element that a part stands for, or else its text. */
export function childOf({ object, value }: MessagePart): unknown {
  return isElement(object) ? object : value;
}

/** Joins text to the text before it, as a parser of HTML would. */
export function addChild(children: unknown[], child: unknown): void {
  const last = children.at(-1);
  if (typeof child === 'string' && typeof last === 'string') children[children.length - 1] = last + child;
  else if (child !== '') children.push(child);
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Text as it is written in an element, or in an attribute with either kind of quotes. */
export function escapeChild(child: unknown): string {
  if (typeof child !== 'string') throw wrongType('An argument of toHtml', 'text (toNodes takes elements)', child);
  return child.replace(/[&<>"']/g, (char) => ENTITIES[char]!);
}
