// Each style goes through the type that `formatMessage` has for it, so that a catalog cannot read it otherwise.
import { memoize } from '@x/base';
import {
  type CurrencyTable,
  type DateSpec,
  formatKey,
  type FormatUse,
  type PluralRules,
  type FullNumber,
  USUAL_CURRENCY_DIGITS,
} from '@x/catalog-runtime/internal';
import { resolveDateFormat, resolveIcuDateFormat } from '@x/date-format/internal';
import { resolveTag } from '@x/locale';
import { dateType, numberType, timeType } from '@x/message-format';
import { Currency, type NumbersData } from '@x/number-format';
import { type NumberSpec, resolvePluralRules } from '@x/number-format/internal';
import type { LocaleSource } from './source.js';

const NO_CURRENCY = 'XXX';
const STOCK_MONEY: FormatUse = { syntax: 'java', type: 'number', style: 'currency' };

/** For a style that `numberType` serves itself. */
export function resolveNumber(use: FormatUse, source: LocaleSource): FullNumber {
  return source.remember(`number ${formatKey(use)}`, () => {
    const spec = numberSpec(use, source);
    if (!spec.layout.monetary) return spec;
    const digitsFor = (currency: string): number => numberSpec(use, source, currency).layout.maximumFractionDigits;
    // The yen has no fraction, and the dollar has one.
    return digitsFor('JPY') === digitsFor('USD') ? spec : { ...spec, takesCurrencyDigits: true };
  });
}

/** The caller names the currency at run time, so this has each that the locale writes in a way of its own. */
export function resolveCurrencies(source: LocaleSource): CurrencyTable {
  return source.remember('currencies', () => {
    const { currencySymbols, currencyDigits } = source.merged('numbers') as NumbersData;
    const codes = [...Currency.getAvailableCurrencies()].map((currency) => currency.getCurrencyCode()).sort();
    // With `regions` there are hundreds of locales, and few of the codes have a symbol in each.
    const named = codes.filter(
      (code) => !currencySymbols || code === NO_CURRENCY || Object.hasOwn(currencySymbols, code),
    );
    const symbols = named.map((code) => [code, numberSpec(STOCK_MONEY, source, code).symbols.currencySymbol] as const);
    return {
      symbols: Object.fromEntries(symbols.filter(([code, symbol]) => symbol !== code)),
      digits: unusualDigits(JSON.stringify([codes, currencyDigits]), codes, source),
    };
  });
}

/** They depend on the source, and not on the locale. */
const unusualDigits = /* @__PURE__ */ memoize((_key, codes: readonly string[], source: LocaleSource) => {
  const digitsOf = (code: string): number => numberSpec(STOCK_MONEY, source, code).layout.maximumFractionDigits;
  const all = codes.map((code) => [code, digitsOf(code)] as const);
  return Object.fromEntries(all.filter(([, digits]) => digits !== USUAL_CURRENCY_DIGITS));
}, 8);

export function resolveDate(use: FormatUse, source: LocaleSource): DateSpec {
  return source.remember(`date ${formatKey(use)}`, () => {
    const type = use.type === 'time' ? timeType : dateType;
    const locale = source.tag;
    const isIcu = use.syntax === 'icu';
    const domains = isIcu ? ['dates', 'calendars'] : ['dates'];
    const pattern = type({ ...use, name: 0, locale, data: source.data(...domains), timeZone: 'UTC' }).pattern!;
    // The names of zones are most of a locale's data, and few patterns show one.
    const data = pattern.includes('z') ? source.data(...domains, 'zones') : source.data(...domains);
    return (isIcu ? resolveIcuDateFormat : resolveDateFormat)({ locale, data, pattern });
  });
}

export function resolvePlurals(type: 'cardinal' | 'ordinal', source: LocaleSource): PluralRules {
  return source.remember(type, () => resolvePluralRules(resolveTag(source.tag), type, source.data('plurals'))!);
}

function numberSpec(use: FormatUse, source: LocaleSource, currency?: string): NumberSpec {
  return numberType({ ...use, name: 0, locale: source.tag, data: source.data('numbers'), currency }).spec!;
}
