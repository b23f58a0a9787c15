// Each style goes through the type that `formatMessage` has for it, so that a catalog cannot read it otherwise.
import {
  type CurrencyTable,
  type DateSpec,
  formatKey,
  type FormatUse,
  type PluralRules,
  type FullNumber,
  USUAL_CURRENCY_DIGITS,
} from '@x/catalog-runtime/internal';
import { resolveDateFormat } from '@x/date-format/internal';
import { resolveTag } from '@x/locale';
import { dateType, numberType, timeType } from '@x/message-format';
import { Currency } from '@x/number-format';
import { type NumberSpec, resolvePluralRules } from '@x/number-format/internal';
import type { LocaleSource } from './source.js';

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
    const symbols: Record<string, string> = {};
    const digits: Record<string, number> = {};
    const codes = [...Currency.getAvailableCurrencies()].map((currency) => currency.getCurrencyCode());
    for (const code of codes.sort()) {
      const spec = numberSpec(STOCK_MONEY, source, code);
      if (spec.symbols.currencySymbol !== code) symbols[code] = spec.symbols.currencySymbol;
      if (spec.layout.maximumFractionDigits !== USUAL_CURRENCY_DIGITS) digits[code] = spec.layout.maximumFractionDigits;
    }
    return { symbols, digits };
  });
}

export function resolveDate(use: FormatUse, source: LocaleSource): DateSpec {
  return source.remember(`date ${formatKey(use)}`, () => {
    const type = use.type === 'time' ? timeType : dateType;
    const locale = source.tag;
    const pattern = type({ ...use, name: 0, locale, data: source.data('dates'), timeZone: 'UTC' }).pattern!;
    // The names of zones are most of a locale's data, and few patterns show one.
    const data = pattern.includes('z') ? source.data('dates', 'zones') : source.data('dates');
    return resolveDateFormat({ locale, data, pattern });
  });
}

export function resolvePlurals(type: 'cardinal' | 'ordinal', source: LocaleSource): PluralRules {
  return source.remember(type, () => resolvePluralRules(resolveTag(source.tag), type, source.data('plurals'))!);
}

function numberSpec(use: FormatUse, source: LocaleSource, currency?: string): NumberSpec {
  return numberType({ ...use, name: 0, locale: source.tag, data: source.data('numbers'), currency }).spec!;
}
