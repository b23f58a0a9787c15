import { memoize } from '@x/base';
import { hostTag } from '@x/locale';
import { dataTagOf } from '../data/host-format.js';
import type { PluralCategory } from '../data/plurals.js';
import type { PluralType } from './model.js';
import { type PluralSelector, selectorFrom } from './selector.js';

/** Where Intl knows no rules it would use the host's language. Chinese, like the root locale, has only `other`. */
const ROOT_LIKE = 'zh';

/** The most that every engine's Intl takes. */
export const MAX_INTL_FRACTION_DIGITS = 20;

/** The host's rules. `tag` comes from `resolveTag`. */
export function hostSelector(tag: string, type: PluralType): PluralSelector {
  const dataTag = dataTagOf(tag);
  return sharedSelector(`${type} ${dataTag}`, dataTag, type);
}

const sharedSelector = /* @__PURE__ */ memoize((_key, tag: string, type: PluralType): PluralSelector => {
  // Intl has plural rules for some languages that it cannot format numbers in.
  const locales = [hostTag(tag) ?? /^[a-z]{2,3}\b/.exec(tag)?.[0] ?? ROOT_LIKE, ROOT_LIKE];
  const byFractionDigits: Intl.PluralRules[] = [];
  const ask = (value: number, minimumFractionDigits: number): PluralCategory => {
    byFractionDigits[minimumFractionDigits] ??= new Intl.PluralRules(locales, { type, minimumFractionDigits });
    return byFractionDigits[minimumFractionDigits].select(value);
  };
  // One period of the rules, filled in as it is met: Intl.PluralRules costs more than a whole message.
  const period: PluralCategory[] = [];
  return selectorFrom((integer, fraction) => {
    const index = placeInPeriod(integer);
    if (fraction)
      return ask(Number(`${standIn(index)}.${fraction}`), Math.min(fraction.length, MAX_INTL_FRACTION_DIGITS));
    period[index] ??= ask(standIn(index), 0);
    return period[index];
  });
}, 64);

/**
 * Past 999, CLDR's rules look at the last three digits, and at the last six when those are 000. So there are 3,000 kinds
 * of integer, which a test holds against the host: those below 1000, those by their units, and those by their thousands.
 */
function placeInPeriod(integer: number): number {
  if (integer < 1000) return integer;
  const units = integer % 1000;
  return units > 0 ? 1000 + units : 2000 + ((integer / 1000) % 1000);
}

/** A small integer of the kind at `index`. */
function standIn(index: number): number {
  return index < 2000 ? index : 1_000_000 + (index - 2000) * 1000;
}
