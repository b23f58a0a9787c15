import { memoize } from '@x/base';
import { dataTagOf, hostFormat } from '../data/host-format.js';
import type { NumbersData } from '../data/numbers.js';
import { NO_CURRENCY } from './facts.js';

/** `$` or `US$`. The code stands in where the locale has no symbol. */
export function currencySymbolOf(tag: string, currency: string, { currencySymbols }: NumbersData): string {
  if (currency === NO_CURRENCY) return '¤';
  return currencySymbols ? (currencySymbols[currency] ?? currency) : hostSymbol(tag, currency, 'symbol');
}

/** What the host's Intl writes for a currency. */
export function hostSymbol(tag: string, currency: string, display: 'symbol' | 'narrowSymbol'): string {
  const dataTag = dataTagOf(tag);
  return sharedSymbol(`${currency} ${display} ${dataTag}`, dataTag, currency, display);
}

const sharedSymbol = /* @__PURE__ */ memoize(
  (_key, tag: string, currency: string, display: 'symbol' | 'narrowSymbol'): string => {
    const written = (currencyDisplay: typeof display | 'code'): { symbol: string; marksAfter: string } => {
      const parts = hostFormat(tag, { style: 'currency', currency, currencyDisplay }).formatToParts(1);
      const at = parts.findIndex((part) => part.type === 'currency');
      return { symbol: parts[at]!.value, marksAfter: /^\p{Cf}*/u.exec(parts[at + 1]?.value ?? '')![0] };
    };
    // Intl moves the bidi mark that ends an Arabic symbol into the next part. One that follows the code too is the pattern's.
    const { symbol, marksAfter } = written(display);
    return marksAfter ? symbol + marksAfter.slice(written('code').marksAfter.length) : symbol;
  },
  1_024,
);
