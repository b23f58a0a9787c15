import { memoize } from '@x/base';
import { ParsePosition } from '@x/format';
import { Currency, currencyOfLocale, type Numeric } from '@x/number-format';
import { bindMoney } from '@x/number-format/internal';
import { CurrencyAmount } from './currency-amount.js';
import type { Width } from './data/units-data.js';
import { numberPiece, type Piece } from './pieces.js';

const DISPLAYS = { wide: 'name', short: 'code', narrow: 'symbol' } as const;

/** `2.50 euros`, `EUR 2.50` or `€2.50`. */
export function bindMoneyWriter(tag: string, width: Width): (number: Numeric, code: string) => Piece[] {
  const moneyOf = memoize((code: string) => bindMoney(tag, code, DISPLAYS[width]));
  return (number, code) => {
    const { format, nameAround } = moneyOf(code);
    const { prefix, suffix } = nameAround(number);
    return [...prefix, numberPiece(format, number), ...suffix];
  };
}

interface Spelling {
  readonly currency: Currency;
  readonly display: 'symbol' | 'code';
  readonly text: string;
}

/** Each currency's symbol and code. The locale's own currency comes first, so that it wins a symbol that is shared. */
const spellingsIn = /* @__PURE__ */ memoize((tag: string): Spelling[] => {
  const currencies = new Set([Currency.getInstance(currencyOfLocale(tag)), ...Currency.getAvailableCurrencies()]);
  return [...currencies].flatMap((currency): Spelling[] => [
    { currency, display: 'symbol', text: currency.getSymbol(tag) },
    { currency, display: 'code', text: currency.getCurrencyCode() },
  ]);
}, 16);

/** Reads an amount in the locale's currency pattern. Of the currencies that fit, the one that reads furthest wins. */
export function readMoney(tag: string, text: string, position: ParsePosition): CurrencyAmount | null {
  const start = position.getIndex();
  let amount: CurrencyAmount | null = null;
  let errorIndex = start;
  for (const { currency, display, text: spelling } of spellingsIn(tag)) {
    if (!text.includes(spelling, start)) continue;
    const attempt = new ParsePosition(start);
    const number = bindMoney(tag, currency.getCurrencyCode(), display).parse(text, attempt);
    errorIndex = Math.max(errorIndex, attempt.getErrorIndex());
    if (number === null || Number.isNaN(number) || attempt.getIndex() <= position.getIndex()) continue;
    amount = new CurrencyAmount(number, currency);
    position.setIndex(attempt.getIndex());
  }
  if (!amount) position.setErrorIndex(errorIndex);
  return amount;
}
