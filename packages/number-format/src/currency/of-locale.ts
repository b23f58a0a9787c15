import { keywordOf, type LocaleData, type LocaleLike, regionOf, resolveTag } from '@x/locale';
import type { NumbersData } from '../data/numbers.js';
import { readNumbers } from '../data/read-numbers.js';
import { NO_CURRENCY } from './facts.js';
import { OWN_CURRENCIES, SHARED_CURRENCIES } from './usage.generated.js';

/** What the application has set through `overrideCurrencies`. It wins over locale data. */
export const regionOverrides: Map<string, string> = /* @__PURE__ */ new Map();

/**
 * The code of the currency that Java's formats use for a locale: that of its `cu` keyword, else that of its region,
 * else `XXX`, which shows as `¤`. `currencyOfLocale('de-DE')` is `'EUR'`.
 */
export function currencyOfLocale(locale?: LocaleLike, data?: LocaleData): string {
  const tag = resolveTag(locale);
  return findCurrency(tag, readNumbers(tag, data)) ?? NO_CURRENCY;
}

/** `undefined` when the tag has no region, or one that is no country. */
export function findCurrency(
  tag: string,
  { regionCurrencies }: Pick<NumbersData, 'regionCurrencies'>,
): string | undefined {
  const chosen = keywordOf(tag, 'cu');
  if (chosen && /^[a-z]{3}$/.test(chosen)) return chosen.toUpperCase();
  const region = regionOf(tag);
  return regionOverrides.get(region) ?? regionCurrencies?.[region] ?? builtInCurrency(region);
}

function builtInCurrency(region: string): string | undefined {
  if (region.length !== 2) return undefined;
  const shared = Object.keys(SHARED_CURRENCIES).find((code) => SHARED_CURRENCIES[code]!.includes(region));
  return shared ?? OWN_CURRENCIES.split(' ').find((code) => code.startsWith(region));
}
