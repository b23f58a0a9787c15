import type { LocaleData } from '@x/locale';
import { type DataReader, defineDomain, hostTag, memoize } from '@x/locale/internal';
import { type PluralCategory, PLURALS_SHAPE, type PluralsData } from '../data/plurals.js';
import type { ShownNumber } from '../digits/show.js';
import { type CategoryOf, compileConditions, lowDigits } from './conditions.js';

export type PluralType = 'cardinal' | 'ordinal';

/**
 * The category of a number's digits as shown, so that `1` and `1.0` may differ. The sign does not count. A plain
 * `number` must be a safe integer shown with no fraction; it spares the caller the digits.
 */
export type PluralSelector = (shown: ShownNumber | number) => PluralCategory;

/** The host has no rule texts to give, so its data is empty. */
export const readPlurals: DataReader<PluralsData> = /* @__PURE__ */ defineDomain('plurals', PLURALS_SHAPE, () => ({}));

/** `tag` comes from `resolveTag`. */
export function pluralSelector(tag: string, type: PluralType = 'cardinal', data?: LocaleData): PluralSelector {
  const conditions = readPlurals(tag, data)[type];
  return conditions ? selectorFrom(compileConditions(conditions)) : hostSelector(type + tag, tag, type);
}

export function selectorFrom(categoryOf: CategoryOf): PluralSelector {
  return (shown) => {
    if (typeof shown === 'number') return categoryOf(`${Math.abs(shown)}`, '');
    return shown.special ? 'other' : categoryOf(shown.integer, shown.fraction);
  };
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
    const ofDigits = selectorFrom((integer, fraction) =>
      fraction
        ? ask(+`${representative(lowDigits(integer))}.${fraction}`, Math.min(20, fraction.length))
        : ofInteger(lowDigits(integer)),
    );
    return (shown) => (typeof shown === 'number' ? ofInteger(Math.abs(shown)) : ofDigits(shown));
  },
  64,
);
