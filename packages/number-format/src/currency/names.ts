import { type DataReader, defineDomain, hostTag, type LocaleData } from '@x/locale';
import type { CurrenciesData } from '../data/currencies.js';
import { hostSymbol } from './symbol.js';

/** `null` with no record: the host is asked about one currency at a time. */
export const readCurrencies: DataReader<CurrenciesData | null> = /* @__PURE__ */ defineDomain('currencies', () => null);

/** `US Dollar`, or the code when the locale has no name for it. */
export function currencyNameOf(tag: string, code: string, data?: LocaleData): string {
  const record = readCurrencies(tag, data);
  const name = record
    ? record.names[code]?.name
    : new Intl.DisplayNames(hostTag(tag, Intl.DisplayNames) ?? 'en', { type: 'currency' }).of(code);
  return name ?? code;
}

/** `$` for Canada's dollar. `undefined` when the usual symbol serves. */
export function narrowSymbolOf(tag: string, code: string, data?: LocaleData): string | undefined {
  const record = readCurrencies(tag, data);
  return record ? record.names[code]?.narrowSymbol : hostSymbol(tag, code, 'narrowSymbol');
}
