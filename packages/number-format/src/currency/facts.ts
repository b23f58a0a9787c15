import type { NumbersData } from '../data/numbers.js';
import { UNUSUAL_DIGITS } from './usage.generated.js';

/** ISO 4217's code for no currency. */
export const NO_CURRENCY = 'XXX';

export interface CurrencyFacts {
  readonly numericCode: number;
  /** -1 for gold and the other units that have no minor unit. */
  readonly fractionDigits: number;
}

/** What the application has set, by code. It wins over the tables and over locale data. */
export const factOverrides: Map<string, CurrencyFacts> = /* @__PURE__ */ new Map();

/** Java's `getDefaultFractionDigits`, which is -1 for a unit such as gold. `code` is three capitals. */
export function fractionDigitsOf(code: string, data: Pick<NumbersData, 'currencyDigits'> = {}): number {
  return (
    factOverrides.get(code)?.fractionDigits ??
    data.currencyDigits?.[code] ??
    UNUSUAL_DIGITS.find(({ codes }) => codes.includes(code))?.digits ??
    2
  );
}

/** The fraction digits that ICU gives an amount. A unit such as gold gets two. */
export function amountDigitsOf(code: string, data: Pick<NumbersData, 'currencyDigits'>): number {
  const digits = fractionDigitsOf(code, data);
  return digits < 0 ? 2 : digits;
}
