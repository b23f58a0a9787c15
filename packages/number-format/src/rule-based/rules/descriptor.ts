import type { Rule, RuleKind } from './model.js';
import { badRule, type Excerpt } from './outline.js';

export type Descriptor = Omit<Rule, 'pieces'>;

const SPECIAL_KINDS: readonly (readonly [RegExp, RuleKind])[] = [
  [/^-x$/, 'negative'],
  [/^x(.)x$/, 'improperFraction'],
  [/^0(.)x$/, 'properFraction'],
  [/^x(.)0$/, 'default'],
  [/^Inf$/, 'infinity'],
  [/^NaN$/, 'nan'],
];

/** A base of Java's `long` at most, perhaps a radix, and a `>` for each power to take off the divisor: `1010/100>`. */
const NORMAL = /^(\d{1,19})(?:\/(\d{1,19}))?(>*)$/;

/** Reads what stands before a rule's colon. With none, or with 0, the rule's base is `nextBase`. */
export function parseDescriptor(descriptor: Excerpt | undefined, nextBase: bigint, rules: string): Descriptor {
  if (!descriptor) return normalDescriptor(nextBase);
  for (const [pattern, kind] of SPECIAL_KINDS) {
    const match = pattern.exec(descriptor.text);
    if (match) return { kind, base: 0n, divisor: 1n, point: match[1] };
  }
  const fault = (reason: string): Error => badRule(reason, rules, descriptor.offset);
  const [, base, radix = '10', reductions = ''] = NORMAL.exec(descriptor.text.replace(/[\s,.]/g, '')) ?? [];
  if (!base) throw fault('Expected a number, -x, x.x, 0.x, x.0, Inf or NaN before the colon');
  if (BigInt(radix) < 2n) throw fault(`Expected a radix of at least 2, but found ${radix}`);
  if (BigInt(base) === 0n) return normalDescriptor(nextBase);
  if (BigInt(base) < nextBase) throw fault(`Expected rising numbers, so at least ${nextBase}, but found ${base}`);
  const normal = normalDescriptor(BigInt(base), BigInt(radix), reductions.length);
  if (normal.divisor === 0n) throw fault('Found more > than the divisor has powers of the radix');
  return normal;
}

/** The divisor is the highest power of the radix that does not pass the base, less `reductions` powers. */
function normalDescriptor(base: bigint, radix = 10n, reductions = 0): Descriptor {
  let divisor = 1n;
  while (divisor * radix <= base) divisor *= radix;
  for (let count = 0; count < reductions; count++) divisor /= radix;
  return { kind: 'normal', base, divisor };
}
