import { checkInteger, checkString, outOfRange, wrongType } from '@x/format/internal';
import type { LocaleOptions } from '@x/locale';
import { keywordOf, memoize, resolveTag } from '@x/locale/internal';
import type { NumberSpec, Symbols } from './bind.js';
import { currencyOf, currencySymbolOf, fractionDigitsOf, NO_CURRENCY } from './currency/lookup.js';
import type { NumbersData } from './data/numbers.js';
import { readNumbers, symbolsOf } from './data/read-numbers.js';
import { checkRoundingMode, type RoundingMode } from './digits/rounding-mode.js';
import type { NumberLayout } from './pattern/model.js';
import { parsePattern } from './pattern/parse.js';

/** The stock formats: Java's `getNumberInstance`, `getIntegerInstance`, `getPercentInstance` and `getCurrencyInstance`. */
export type NumberStyle = 'decimal' | 'integer' | 'percent' | 'currency' | 'accounting';

/** The options that formatting and parsing share. */
export interface NumberOptions extends LocaleOptions {
  /** A DecimalFormat pattern, such as `#,##0.00`. It wins over `style`. */
  readonly pattern?: string | undefined;
  /** The default is `decimal`. `accounting` is `currency` with a loss in parentheses, where the locale does that. */
  readonly style?: NumberStyle | undefined;
  /** An ISO 4217 code. The default is the currency of the locale's region. */
  readonly currency?: string | undefined;
}

export interface NumberFormatterOptions extends NumberOptions {
  readonly minimumIntegerDigits?: number | undefined;
  readonly minimumFractionDigits?: number | undefined;
  readonly maximumFractionDigits?: number | undefined;
  /** `'auto'` leaves out a sole separator where the locale does, as Intl does: Spanish `1234` but `12.345`. */
  readonly useGrouping?: boolean | 'auto' | undefined;
  /** The default is `HALF_EVEN`. */
  readonly roundingMode?: RoundingMode | undefined;
}

const parseStockPattern = /* @__PURE__ */ memoize(parsePattern);

/** Java heeds only the last group of a user's pattern: `#,##,##0` is `#,##0`. */
export function parseUserPattern(pattern: string, roles?: string): NumberLayout {
  const layout = parsePattern(pattern, roles);
  return { ...layout, outerGroupingSize: layout.groupingSize };
}

export function checkCurrencyCode(name: string, code: unknown): asserts code is string {
  checkString(name, code);
  if (!/^[A-Z]{3}$/.test(code)) throw outOfRange(name, 'an ISO 4217 code such as "EUR"', code, 'UNKNOWN_CURRENCY');
}

/** Checks the options and looks up what they need. */
export function resolveOptions(options: NumberFormatterOptions): NumberSpec {
  if (Object(options) !== options) throw wrongType('options', 'an object', options);
  const { pattern, style = 'decimal', useGrouping, roundingMode = 'HALF_EVEN' } = options;
  const tag = resolveTag(options.locale);
  const data = readNumbers(tag, options.data);
  const base = pattern === undefined ? parseStockPattern(stockPattern(style, tag, data)) : parseUserPattern(pattern);

  const { currency = (base.monetary && currencyOf(tag, data)) || NO_CURRENCY } = options;
  checkCurrencyCode('currency', currency);
  const stockDigits =
    pattern !== undefined ? -1 : base.monetary ? fractionDigitsOf(currency, data) : style === 'integer' ? 0 : -1;
  const [fewest, most] =
    stockDigits < 0 ? [base.minimumFractionDigits, base.maximumFractionDigits] : [stockDigits, stockDigits];
  const {
    minimumIntegerDigits = base.minimumIntegerDigits,
    maximumFractionDigits = Math.max(most, options.minimumFractionDigits || 0),
    minimumFractionDigits = Math.min(fewest, maximumFractionDigits),
  } = options;
  checkInteger('minimumIntegerDigits', minimumIntegerDigits, 0, base.maximumIntegerDigits);
  checkInteger('minimumFractionDigits', options.minimumFractionDigits ?? 0, 0);
  checkInteger('maximumFractionDigits', maximumFractionDigits, options.minimumFractionDigits ?? 0);
  checkRoundingMode(roundingMode);
  if (![undefined, true, false, 'auto'].includes(useGrouping)) {
    throw outOfRange('useGrouping', 'a boolean or "auto"', useGrouping);
  }
  return {
    layout: {
      ...base,
      minimumIntegerDigits,
      minimumFractionDigits,
      maximumFractionDigits,
      roundingMode,
      groupingUsed: !!(useGrouping ?? base.groupingUsed),
      minimumGroupingDigits: (useGrouping === 'auto' && data.minimumGroupingDigits) || 1,
    },
    symbols: symbolsWithCurrency(tag, data, currency),
  };
}

export function symbolsWithCurrency(tag: string, data: NumbersData, currencyCode: string): Symbols {
  const currencySymbol = currencyCode === NO_CURRENCY ? '¤' : currencySymbolOf(tag, currencyCode, data);
  return { ...symbolsOf(tag, data), currencyCode, currencySymbol };
}

function stockPattern(style: NumberStyle, tag: string, { patterns }: NumbersData): string {
  if (style === 'decimal' || style === 'integer') return patterns.decimal;
  if (style === 'percent') return patterns.percent;
  if (style !== 'currency' && style !== 'accounting') {
    throw outOfRange('style', 'decimal, integer, percent, currency or accounting', style);
  }
  return ((style === 'accounting' || keywordOf(tag, 'cf') === 'account') && patterns.accounting) || patterns.currency;
}
