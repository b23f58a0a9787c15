import { hostTag } from '@x/locale/internal';
import { hostPattern } from './host-pattern.js';

/** For an amount with so many fraction digits, its pattern: `{0} US dollars`. Intl gives a name only beside a number. */
export function namePatternsFromIntl(tag: string, currency: string, digits: number): (amount: number) => string {
  const locale = hostTag(tag) ?? 'en';
  const format = new Intl.NumberFormat(locale, {
    style: 'currency',
    currency,
    currencyDisplay: 'name',
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    roundingMode: 'halfEven',
  });
  // Where the region's own currency has a pattern, ICU writes that too, symbol and all: "$1,00 ABD doları" in tr-TR.
  const [symbol] = new Intl.NumberFormat(locale, { style: 'currency', currency })
    .formatToParts(1)
    .filter(({ type }) => type === 'currency');
  return (amount) => {
    const pattern = hostPattern(format.formatToParts(Number.isFinite(amount) ? Math.abs(amount) : 0));
    return withoutSymbol(pattern, symbol!.value);
  };
}

/** Drops a symbol that stands beside the number, if a name follows. */
function withoutSymbol(pattern: string, symbol: string): string {
  const beside = [`${symbol}{0} `, `${symbol}\xa0{0} `, `{0}\xa0${symbol} `].find((start) => pattern.startsWith(start));
  return beside ? `{0} ${pattern.slice(beside.length)}` : pattern;
}
