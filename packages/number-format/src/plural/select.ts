import { memoize } from '@x/base';
import type { LocaleData } from '@x/locale';
import { type CategoryOf, type DataReader, defineDomain, hostTag, type PluralRules } from '@x/locale/internal';
import type { PluralCategory } from '../data/plurals.js';
import type { ShownNumber } from '../digits/show.js';

export type PluralType = 'cardinal' | 'ordinal';

/**
 * The category of a number's digits as shown, so that `1` and `1.0` may differ. The sign does not count. A plain
 * `number` must be a safe integer shown with no fraction; it spares the caller the digits.
 */
export type PluralSelector = (shown: ShownNumber | number) => PluralCategory;

/** The host has no rule texts to give, so its data is empty. */
const readPlurals: DataReader<PluralRules> = /* @__PURE__ */ defineDomain('plurals', () => ({}));

/** `tag` comes from `resolveTag`. */
export function pluralSelector(tag: string, type: PluralType = 'cardinal', data?: LocaleData): PluralSelector {
  return selectorFrom(readPlurals(tag, data)[type] ?? hostRules(type + tag, tag, type));
}

export function selectorFrom(categoryOf: CategoryOf): PluralSelector {
  return (shown) =>
    (typeof shown === 'number'
      ? categoryOf(Math.abs(shown), '')
      : shown.special
        ? 'other'
        : categoryOf(shown.integer, shown.fraction)) as PluralCategory;
}

export const hostRules: (key: string, tag: string, type: PluralType) => CategoryOf = /* @__PURE__ */ memoize(
  (_key: string, tag: string, type: PluralType): CategoryOf => {
    const byFractionDigits: Intl.PluralRules[] = [];
    const ask = (value: number, minimumFractionDigits: number): PluralCategory =>
      // Where Intl knows no rules it would use the host's language. Chinese, like the root locale, has only `other`.
      (byFractionDigits[minimumFractionDigits] ??= new Intl.PluralRules(
        [hostTag(tag) ?? /^[a-z]{2,3}\b/.exec(tag)?.[0] ?? 'zh', 'zh'],
        { type, minimumFractionDigits },
      )).select(value);
    // One period of the rules, filled in as it is met: Intl.PluralRules costs more than a whole message.
    const period: PluralCategory[] = [];
    return (integer, fraction) => {
      // Past 999, CLDR's rules look at the last three digits, and at the last six when those are 000. So a small
      // number has the same category in every language, which a test holds against the host.
      const exact = +integer < 1e9 ? +integer : 1e9 + +`${integer}`.slice(-9);
      const small = exact < 1e3 ? exact : exact % 1e3 ? 1e3 + (exact % 1e3) : 1e6 + (exact % 1e6);
      return fraction ? ask(+`${small}.${fraction}`, Math.min(20, fraction.length)) : (period[small] ??= ask(small, 0));
    };
  },
  64,
);
