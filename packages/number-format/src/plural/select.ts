import type { LocaleData } from '@x/locale';
import { type CategoryOf, type DataReader, defineDomain, hostTag, memoize, type PluralRules } from '@x/locale/internal';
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
  const recorded = readPlurals(tag, data)[type];
  return recorded ? selectorFrom(recorded) : hostSelector(type + tag, tag, type);
}

export function selectorFrom(categoryOf: CategoryOf): PluralSelector {
  return (shown) =>
    (typeof shown === 'number'
      ? categoryOf(`${Math.abs(shown)}`, '')
      : shown.special
        ? 'other'
        : categoryOf(shown.integer, shown.fraction)) as PluralCategory;
}

/**
 * A small number of the same category in every language. Past 999, CLDR's rules look at the last three digits, and at
 * the last six when those are 000. A test holds this against the host in all its locales.
 */
function representative(integer: number): number {
  return integer < 1000 ? integer : integer % 1000 ? 1000 + (integer % 1000) : 1e6 + (integer % 1e6);
}

export const hostSelector: (key: string, tag: string, type: PluralType) => PluralSelector = /* @__PURE__ */ memoize(
  (_key: string, tag: string, type: PluralType): PluralSelector => {
    // Where Intl knows no rules it would use the host's language. Chinese, like the root locale, has only `other`.
    const locales = [hostTag(tag) ?? /^[a-z]{2,3}\b/.exec(tag)?.[0] ?? 'zh', 'zh'];
    const byFractionDigits: Intl.PluralRules[] = [];
    const ask = (value: number, minimumFractionDigits: number): PluralCategory =>
      (byFractionDigits[minimumFractionDigits] ??= new Intl.PluralRules(locales, {
        type,
        minimumFractionDigits,
      })).select(value);
    // One period of the rules, filled in as it is met: Intl.PluralRules costs more than a whole message.
    const period = new Map<number, PluralCategory>();
    const ofInteger = (integer: number): PluralCategory => {
      const key = representative(integer);
      let category = period.get(key);
      if (!category) period.set(key, (category = ask(key, 0)));
      return category;
    };
    const ofDigits = selectorFrom((integer, fraction) => {
      // Past 14 digits a double may lose the last ones.
      const low = +integer < 1e14 ? +integer : 1e14 + +integer.slice(-14);
      return fraction ? ask(+`${representative(low)}.${fraction}`, Math.min(20, fraction.length)) : ofInteger(low);
    });
    return (shown) => (typeof shown === 'number' ? ofInteger(Math.abs(shown)) : ofDigits(shown));
  },
  64,
);
