import { memoize } from '@x/base';
import { ParsePosition } from '@x/format';
import { Currency, currencyOfLocale } from '@x/number-format';
import { CurrencyAmount } from './currency-amount.js';
import { symbolFormat } from './money.js';

/** Each currency's code and symbol. The locale's own currency comes first, so that it wins a symbol that is shared. */
const spellingsIn = /* @__PURE__ */ memoize((tag: string): (readonly [spelling: string, currency: Currency])[] => {
  const currencies = new Set([Currency.getInstance(currencyOfLocale(tag)), ...Currency.getAvailableCurrencies()]);
  return [...currencies].flatMap((currency) =>
    [...new Set([currency.getSymbol(tag), currency.getCurrencyCode()])].map((each) => [each, currency] as const),
  );
}, 16);

/** Reads an amount in the locale's currency pattern. Of the currencies that fit, the one that reads furthest wins. */
export function readMoney(tag: string, text: string, position: ParsePosition): CurrencyAmount | null {
  const start = position.getIndex();
  let amount: CurrencyAmount | null = null;
  let errorIndex = start;
  for (const [spelling, currency] of spellingsIn(tag)) {
    if (!text.includes(spelling, start)) continue;
    for (const isTight of [false, true]) {
      const attempt = new ParsePosition(start);
      const number = symbolFormat(tag, currency, spelling, isTight).parse(text, attempt);
      errorIndex = Math.max(errorIndex, attempt.getErrorIndex());
      if (number === null || Number.isNaN(number) || attempt.getIndex() <= position.getIndex()) continue;
      amount = new CurrencyAmount(number, currency);
      position.setIndex(attempt.getIndex());
    }
  }
  if (!amount) position.setErrorIndex(errorIndex);
  return amount;
}
