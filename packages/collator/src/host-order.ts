import { memoize } from '@x/base';
import { hostTag } from '@x/locale';
import {
  CANONICAL_DECOMPOSITION,
  compareUnits,
  decompose,
  IDENTICAL,
  NO_DECOMPOSITION,
  type OrderFamily,
  type Strength,
} from './order.js';

const SENSITIVITIES = ['base', 'accent', 'variant', 'variant'] as const;

/** CLDR's orders, from `Intl.Collator`. `tag` is a resolved tag. */
export function hostOrders(tag: string): OrderFamily {
  return (strength, decomposition) => {
    const { locale, compare } = hostCollator(`${strength} ${tag}`, tag, strength);
    // Intl always takes canonical equivalents as equal, so only the last tie-break needs them spelt alike.
    const isLeftToIntl = decomposition === CANONICAL_DECOMPOSITION && strength !== IDENTICAL;
    const keyOf = (source: string): string => decompose(source, isLeftToIntl ? NO_DECOMPOSITION : decomposition);
    const compareKeys =
      strength === IDENTICAL
        ? (source: string, target: string): number => compare(source, target) || compareUnits(source, target)
        : compare;
    return {
      id: `${locale} ${strength} ${decomposition}`,
      compare: (source, target) => compareKeys(keyOf(source), keyOf(target)),
      keyOf,
      compareKeys,
    };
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
  return { locale: collator.resolvedOptions().locale, compare: collator.compare };
});
