import type { NumbersData } from '../data/numbers.js';
import { CODE_TABLE, RARE_DIGITS_TABLE } from './codes.generated.js';
import { fractionDigitsOf } from './lookup.js';

export interface CurrencyFacts {
  readonly numericCode: number;
  /** -1 for gold and the other units that have no minor unit. */
  readonly fractionDigits: number;
}

/** What the application has set, by code. It wins over the tables and over locale data. */
export const factOverrides: Map<string, CurrencyFacts> = /* @__PURE__ */ new Map();

export function knownCodes(): string[] {
  return [...CODE_TABLE.match(/\D+/g)!, ...factOverrides.keys()];
}

/** `undefined` for a code that is no currency. */
export function numericCodeOf(code: string): number | undefined {
  const at = /^[A-Z]{3}$/.test(code) ? CODE_TABLE.indexOf(code) : -1;
  return factOverrides.get(code)?.numericCode ?? (at < 0 ? undefined : +CODE_TABLE.slice(at + 3, at + 6));
}

/** Java's `getDefaultFractionDigits`: `fractionDigitsOf`, with withdrawn currencies and overrides too. */
export function defaultDigitsOf(code: string, data: Pick<NumbersData, 'currencyDigits'> = {}): number {
  const rare = RegExp(`${code}(?:[A-Z]{3})*([-\\d])`).exec(RARE_DIGITS_TABLE)?.[1];
  return (
    factOverrides.get(code)?.fractionDigits ??
    data.currencyDigits?.[code] ??
    (rare === '-' ? -1 : +(rare ?? fractionDigitsOf(code, {})))
  );
}
