import { memoize } from '@x/base';
import { hostTag } from '@x/locale/internal';

/** How fine a difference counts: `Collator.PRIMARY`, `SECONDARY`, `TERTIARY` or `IDENTICAL`. */
export type Strength = 0 | 1 | 2 | 3;
/** `Collator.NO_DECOMPOSITION`, `CANONICAL_DECOMPOSITION` or `FULL_DECOMPOSITION`. */
export type Decomposition = 0 | 1 | 2;

/** A collator's settings, ready to compare. It never changes, so keys outlive a setter. */
export interface Order {
  /** Equal for two orders exactly if their settings are. */
  readonly id: string;
  /** What `compare` takes in place of a source string. */
  readonly prepare: (source: string) => string;
  readonly compare: (a: string, b: string) => number;
}

const SENSITIVITIES = ['base', 'accent', 'variant', 'variant'] as const;
const IDENTICAL = 3;
const FULL_DECOMPOSITION = 2;

/** `tag` is a resolved tag. */
export function createOrder(tag: string, strength: Strength, decomposition: Decomposition): Order {
  const [locale, compare] = hostCollator(`${strength} ${tag}`, tag, strength);
  // Intl always takes canonical equivalents as equal, so only the last tie-break needs them spelt alike.
  const form = decomposition === FULL_DECOMPOSITION ? 'NFKD' : decomposition && strength === IDENTICAL ? 'NFD' : '';
  return {
    id: `${locale} ${strength} ${decomposition}`,
    prepare: form ? (source) => source.normalize(form) : (source) => source,
    compare: strength === IDENTICAL ? (a, b) => compare(a, b) || (a < b ? -1 : a > b ? 1 : 0) : compare,
  };
}

/** The Unicode extension of a resolved tag, with its hyphen, or `''`. */
function unicodeExtension(tag: string): string {
  return /-u(-\w{2,8}\b)+/.exec(tag.split('-x-')[0]!)?.[0] ?? '';
}

const hostCollator = /* @__PURE__ */ memoize((_key, tag: string, strength: Strength) => {
  // English has CLDR's root order. It keeps Intl from taking the host's locale for a language that it cannot collate.
  const bases = [hostTag(tag)?.split(/-\w-/)[0] ?? 'en', 'en'];
  const locales = bases.map((base) => hostTag(base + unicodeExtension(tag)) ?? base);
  const collator = new Intl.Collator(locales, { sensitivity: SENSITIVITIES[strength] });
  return [collator.resolvedOptions().locale, collator.compare] as const;
});
