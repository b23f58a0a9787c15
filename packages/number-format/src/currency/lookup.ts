import type { NumbersData } from '../data/numbers.js';
import { hostPart } from '../data/numbers-from-intl.js';
import { DIGITS_TABLE } from './usage.generated.js';

/** ISO 4217's code for no currency. */
export const NO_CURRENCY = 'XXX';

/** The fraction digits of an amount. */
export function fractionDigitsOf(code: string, data: Pick<NumbersData, 'currencyDigits'>): number {
  return data.currencyDigits?.[code] ?? +(RegExp(`${code}(\\D{3})*(\\d)`, 'i').exec(DIGITS_TABLE)?.[2] ?? 2);
}

export function currencySymbolOf(tag: string, currency: string, { currencySymbols }: NumbersData): string {
  if (currency === NO_CURRENCY) return '¤';
  return currencySymbols
    ? (currencySymbols[currency] ?? currency)
    : hostPart(tag, 'currency', { style: 'currency', currency });
}
