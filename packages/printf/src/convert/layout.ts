import type { Conventions } from '../conventions.js';
import type { Specifier } from '../pattern/model.js';

/** Puts the sign around `prefix` and `digits`, and with the `0` flag fills the width with zeros between the two. */
export function withSign(
  { flags, width }: Specifier,
  negative: boolean,
  digits: string,
  zero = '',
  prefix = '',
): string {
  const inParentheses = negative && flags.includes('(');
  const plus = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const head = (inParentheses ? '(' : negative ? '-' : plus) + prefix;
  const tail = inParentheses ? `${digits})` : digits;
  if (!zero || !flags.includes('0')) return head + tail;
  return head + zero.repeat(Math.max(0, width - head.length - tail.length) / zero.length) + tail;
}

/** The ASCII digits of an integer in the locale's digits, and with the `,` flag in its groups. */
export function integerText(digits: string, { flags }: Specifier, { shape, group, groupingSize }: Conventions): string {
  if (!groupingSize || !flags.includes(',')) return shape(digits);
  let end = ((digits.length - 1) % groupingSize) + 1;
  let text = digits.slice(0, end);
  for (; end < digits.length; end += groupingSize) text += group + digits.slice(end, end + groupingSize);
  return shape(text);
}
