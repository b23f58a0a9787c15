import { memoize } from '@x/base';
import { Currency, type DecimalFormat, NumberFormat, type Numeric } from '@x/number-format';
import {
  bindCurrencyName,
  change,
  readNumberDetails,
  settingsOf,
  shortestDigits,
  showNumber,
  spaceCurrency,
} from '@x/number-format/internal';
import { numberPiece, type Piece } from './pieces.js';

type MoneyStyle = 'wide' | 'short' | 'narrow';

/** `2.50 euros`, `EUR 2.50` or `€2.50`. */
export function bindMoney(tag: string, style: MoneyStyle): (number: Numeric, code: string) => Piece[] {
  const writerOf = memoize((code: string) => moneyWriter(tag, Currency.getInstance(code), style));
  return (number, code) => writerOf(code)(shortestDigits(number));
}

function moneyWriter(tag: string, currency: Currency, style: MoneyStyle): (number: Numeric) => Piece[] {
  const code = currency.getCurrencyCode();
  const nameOf = style === 'wide' ? bindCurrencyName(tag, code) : undefined;
  const grouped = nameOf
    ? forAmounts(currency, NumberFormat.getInstance(tag))
    : symbolFormat(tag, currency, style === 'short' ? code : currency.getSymbol(tag));
  const plain = grouped.clone();
  plain.setGroupingUsed(false);
  // ICU4J heeds this for money alone: Spanish has 2055,00 € but 2.055 m.
  const { minimumGroupingDigits = 1 } = readNumberDetails(tag);
  return (number) => {
    const shown = showNumber(number, settingsOf(grouped));
    const format = shown.integer.length < grouped.getGroupingSize() + minimumGroupingDigits ? plain : grouped;
    const [prefix, suffix] = nameOf?.(shown) ?? [[], []];
    return [...prefix, numberPiece(format, number), ...suffix];
  };
}

/** The locale's currency format for one symbol. As in ICU, a space parts a letter from a digit, unless `isTight`. */
export function symbolFormat(tag: string, currency: Currency, symbol: string, isTight = false): DecimalFormat {
  const format = forAmounts(currency, NumberFormat.getCurrencyInstance(tag));
  const layout = settingsOf(format);
  const symbols = { ...layout.symbols, currencySymbol: symbol };
  const { affixes } = isTight ? layout : spaceCurrency({ layout, symbols }).layout;
  change(format, { symbols, affixes });
  return format;
}

/** Gives a format the currency's digits and the locale's separators for money. */
function forAmounts(currency: Currency, format: DecimalFormat): DecimalFormat {
  const digits = currency.getDefaultFractionDigits();
  // Gold and its kin have no minor unit, and get two digits in ICU.
  format.setMinimumFractionDigits(digits < 0 ? 2 : digits);
  format.setMaximumFractionDigits(digits < 0 ? 2 : digits);
  change(format, { monetary: true });
  return format;
}
