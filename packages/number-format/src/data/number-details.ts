import { type DataReader, defineDomain, hostTag } from '@x/locale/internal';
import { type NumbersData } from './numbers.js';
import { hostFormat, hostPattern, MONEY, numbersFromIntl } from './numbers-from-intl.js';

const ROOT_CURRENCY_PATTERN = '¤\xa0#,##0.00';

/** `numbersFromIntl` with the optional fields that `createNumberFormatter` has no use for. */
function numberDetailsFromIntl(tag: string): NumbersData {
  const { symbols, patterns } = numbersFromIntl(tag);
  const accounting = hostPattern(tag, symbols.minus, '0.00', { ...MONEY, currencySign: 'accounting' });
  return {
    symbols: { ...symbols, plus: symbols.minus.replace(/[-−]/, '+') },
    patterns: hostTag(tag) ? { ...patterns, accounting } : { ...patterns, currency: ROOT_CURRENCY_PATTERN },
    minimumGroupingDigits: [1e3, 1e4, 1e5].findIndex((value) => hostFormat(tag).formatToParts(value)[1]) + 1,
  };
}

/** Reads the same records as `readNumbers`, and asks the host more. */
export const readNumberDetails: DataReader<NumbersData> = /* @__PURE__ */ defineDomain(
  'numbers',
  numberDetailsFromIntl,
);
