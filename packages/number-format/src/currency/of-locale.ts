import type { LocaleData, LocaleLike } from '@x/locale';
import { keywordOf, regionOf, resolveTag } from '@x/locale/internal';
import { readNumberDetails } from '../data/number-details.js';
import type { NumbersData } from '../data/numbers.js';
import { NO_CURRENCY } from './lookup.js';
import { REGION_GRID, SHARED_CURRENCIES } from './usage.generated.js';

/** What the application has set through `Currency`. It wins over locale data. */
export const regionOverrides: Map<string, string> = /* @__PURE__ */ new Map();

/**
 * The code of the currency that Java's formats use for a locale: that of its `cu` keyword, else that of its region,
 * else `XXX`, which shows as `¤`. `currencyOfLocale('de-DE')` is `'EUR'`.
 */
export function currencyOfLocale(locale?: LocaleLike, data?: LocaleData): string {
  const tag = resolveTag(locale);
  return findCurrency(tag, readNumberDetails(tag, data)) ?? NO_CURRENCY;
}

/** `undefined` when the tag has no region, or one that is no country. */
export function findCurrency(
  tag: string,
  { regionCurrencies }: Pick<NumbersData, 'regionCurrencies'>,
): string | undefined {
  const chosen = keywordOf(tag, 'cu');
  if (chosen && /^[a-z]{3}$/.test(chosen)) return chosen.toUpperCase();
  const region = regionOf(tag);
  // A is 65, and a row has 26 cells.
  const cell = REGION_GRID[region.charCodeAt(0) * 26 + region.charCodeAt(1) - 65 * 27] ?? '';
  return (
    regionOverrides.get(region) ??
    regionCurrencies?.[region] ??
    (cell > 'Z' ? region + cell.toUpperCase() : SHARED_CURRENCIES.split(' ')[cell.charCodeAt(0) - 65])
  );
}
