import { keywordOf, memoize, regionOf } from '@x/locale/internal';
import type { NumbersData } from '../data/numbers.js';
import { hostFormat, partOf } from '../data/numbers-from-intl.js';
import { DIGITS_TABLE, REGION_TABLE } from './usage.generated.js';

/** A source of currency facts that wins over the built-in tables. */
export type CurrencyFacts = Pick<NumbersData, 'regionCurrencies' | 'currencyDigits'>;

/** ISO 4217's code for no currency. */
export const NO_CURRENCY = 'XXX';

/** What the application has set through `Currency`. It wins over locale data. */
export const overrides: { -readonly [Key in keyof CurrencyFacts]: CurrencyFacts[Key] } = {};

/** The currency of the tag's `cu` keyword or else of its region, if it has either. */
export function currencyOf(tag: string, facts: CurrencyFacts): string | undefined {
  const chosen = keywordOf(tag, 'cu');
  if (chosen?.length === 3) return chosen.toUpperCase();
  const region = regionOf(tag);
  if (region.length !== 2) return undefined;
  const ending = RegExp(`${region}(?:[A-Z]{2})*([a-z]+)`).exec(REGION_TABLE)?.[1]?.toUpperCase();
  return (
    overrides.regionCurrencies?.[region] ?? facts.regionCurrencies?.[region] ?? (ending && (region + ending).slice(-3))
  );
}

/** -1 for gold and the other units that have no minor unit. */
export function fractionDigitsOf(code: string, facts: CurrencyFacts): number {
  return (
    overrides.currencyDigits?.[code] ??
    facts.currencyDigits?.[code] ??
    +(RegExp(`${code}(?:[A-Z]{3})*(-?\\d)`).exec(DIGITS_TABLE)?.[1] ?? 2)
  );
}

export function currencySymbolOf(tag: string, code: string, { currencySymbols }: NumbersData): string {
  return currencySymbols ? (currencySymbols[code] ?? code) : hostSymbol(code + tag, tag, code);
}

const hostSymbol = /* @__PURE__ */ memoize((_key: string, tag: string, currency: string): string =>
  partOf(hostFormat(tag, { style: 'currency', currency }), 'currency'),
);
