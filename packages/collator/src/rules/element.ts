// A collation element is a 32-bit integer: a primary weight of 16 bits, a secondary of 8 and a tertiary of 8.
import { PRIMARY, SECONDARY, type Strength } from '../order.js';

/** What follows the last element of a text. */
export const END = -1;

export function primaryOf(element: number): number {
  return element >>> 16;
}

export function secondaryOf(element: number): number {
  return (element >>> 8) & 0xff;
}

export function tertiaryOf(element: number): number {
  return element & 0xff;
}

/** The bits of an element that count at a strength. */
export function maskOf(strength: Strength): number {
  if (strength === PRIMARY) return ~0xffff;
  return strength === SECONDARY ? ~0xff : ~0;
}
