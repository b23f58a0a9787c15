import { textOf, wrongType } from '@x/base';
import type { ArgumentName } from '../tree/model.js';

interface Element {
  /** React's. */
  readonly $$typeof?: unknown;
  /** Vue's. */
  readonly __v_isVNode?: unknown;
  /** Every DOM node has it, in whichever window it was made. */
  readonly cloneNode?: unknown;
}

/** `String(value)`, for a result that is a string. An element has no text there, and would show as `[object Object]`. */
export function textOfArgument(name: ArgumentName, value: unknown): string {
  if (Array.isArray(value) ? value.some(isElement) : isElement(value)) {
    const expected = 'text (an element needs Message of @x/react, toNodes or toParts)';
    throw wrongType(`Argument ${name}`, expected, value, 'ELEMENT_IN_TEXT');
  }
  return textOf(value);
}

function isElement(value: unknown): boolean {
  const element = value as Element | null | undefined;
  return Boolean(element?.$$typeof ?? element?.__v_isVNode ?? element?.cloneNode);
}
