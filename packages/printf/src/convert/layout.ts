import type { Conventions } from '../conventions.js';
import type { Specifier } from '../pattern/model.js';

/** Puts the sign around `prefix` and `digits`. With the `0` flag, `zero` fills the width between the two. */
export function withSign(specifier: Specifier, negative: boolean, digits: string, zero = '', prefix = ''): string {
  const { parentheses, plus, zeroPad, width } = specifier;
  const minus = parentheses ? '(' : '-';
  const head = (negative ? minus : plus) + prefix;
  const tail = negative && parentheses ? `${digits})` : digits;
  if (!zeroPad || !zero) return head + tail;
  return head + zero.repeat(Math.max(0, width - head.length - tail.length) / zero.length) + tail;
}

/** The ASCII digits of an integer in the locale's digits, and with the `,` flag in its groups. */
export function integerText(digits: string, { grouped }: Specifier, conventions: Conventions): string {
  const { shape, group, groupingSize } = conventions;
  if (!grouped || groupingSize === 0) return shape(digits);
  const firstGroupEnd = ((digits.length - 1) % groupingSize) + 1;
  let text = digits.slice(0, firstGroupEnd);
  for (let start = firstGroupEnd; start < digits.length; start += groupingSize) {
    text += group + digits.slice(start, start + groupingSize);
  }
  return shape(text);
}

export function justify(text: string, { leftJustify, width }: Specifier): string {
  if (width === 0) return text;
  return leftJustify ? text.padEnd(width) : text.padStart(width);
}
