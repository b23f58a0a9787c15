import { memoize } from '@x/locale/internal';
import { Currency, type DecimalFormat, NumberFormat, type Numeric } from '@x/number-format';
import { type PluralSelector, readCurrencies } from '@x/number-format/internal';
import { pluralOf, shortestDigits } from './amounts.js';
import { namePatternsFromIntl } from './data/money-from-intl.js';
import { fillPattern, numberPiece, type Piece } from './pieces.js';
import { fill, formOf } from './unit-names.js';

type MoneyWriter = (number: Numeric) => Piece[];

/** `2.50 euros`, `EUR 2.50` or `€2.50`. */
export function bindMoney(
  tag: string,
  style: 'wide' | 'short' | 'narrow',
  select: PluralSelector,
): (number: Numeric, code: string) => Piece[] {
  const writerOf = memoize((code: string): MoneyWriter => {
    const currency = Currency.getInstance(code);
    if (style === 'wide') return namedWriter(tag, currency, select);
    const format = symbolFormat(tag, currency, style === 'short' ? code : currency.getSymbol(tag));
    return (number) => [numberPiece(format, number)];
  });
  return (number, code) => writerOf(code)(shortestDigits(number));
}

/** The locale's currency format for one symbol. As in ICU, a space parts a letter from a digit, unless `isTight`. */
export function symbolFormat(tag: string, currency: Currency, symbol: string, isTight = false): DecimalFormat {
  const format = withDigitsOf(currency, NumberFormat.getCurrencyInstance(tag));
  const order = format.formatToParts(1).map(({ type }) => type);
  const at = order.indexOf('currency');
  const before = !isTight && order[at + 1] === 'integer' && /[^\p{S}\p{Z}]$/u.test(symbol);
  const after = !isTight && /integer|fraction/.test(order[at - 1] ?? '') && /^[^\p{S}\p{Z}]/u.test(symbol);
  const symbols = format.getDecimalFormatSymbols();
  symbols.setCurrencySymbol(`${after ? '\xa0' : ''}${symbol}${before ? '\xa0' : ''}`);
  format.setDecimalFormatSymbols(symbols);
  return format;
}

function namedWriter(tag: string, currency: Currency, select: PluralSelector): MoneyWriter {
  const code = currency.getCurrencyCode();
  const format = withDigitsOf(currency, NumberFormat.getInstance(tag));
  const record = readCurrencies(tag);
  const probe = record ? undefined : namePatternsFromIntl(tag, code, format.getMaximumFractionDigits());
  return (number) => {
    const amount = numberPiece(format, number);
    if (probe) return fillPattern(probe(Number(number)), amount, 'currency');
    const category = pluralOf(amount, select);
    const { names, amountPatterns = { other: '{0} {1}' } } = record!;
    const { plurals, name = code } = names[code] ?? {};
    const pattern = fill(formOf(amountPatterns, category), '{0}', plurals ? formOf(plurals, category) : name);
    return fillPattern(pattern, amount, 'currency');
  };
}

function withDigitsOf(currency: Currency, format: DecimalFormat): DecimalFormat {
  const digits = currency.getDefaultFractionDigits();
  // Gold and its kin have no minor unit, and get two digits in ICU.
  format.setMinimumFractionDigits(digits < 0 ? 2 : digits);
  format.setMaximumFractionDigits(digits < 0 ? 2 : digits);
  return format;
}
