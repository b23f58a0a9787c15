import type { Part } from '@x/format';
import type { LocaleData } from '@x/locale';
import { hostTag } from '@x/locale/internal';
import { pluralSelector, readCurrencies, type ShownNumber } from '@x/number-format/internal';

/** What stands before and after a number. */
export type Wrapping = readonly [prefix: readonly Part[], suffix: readonly Part[]];

/** `$` for Canada's dollar. `undefined` when the usual symbol serves. */
export function narrowSymbol(tag: string, currency: string, data: LocaleData | undefined): string | undefined {
  const record = readCurrencies(tag, data);
  if (record) return record.names[currency]?.narrowSymbol;
  return hostParts(tag, 1, { currency, currencyDisplay: 'narrowSymbol' }).find(({ type }) => type === 'currency')
    ?.value;
}

/** The currency's name around an amount, in the plural form for its digits: `1 euro`, `1.00 euros`. */
export function currencyName(
  tag: string,
  currency: string,
  data: LocaleData | undefined,
): (shown: ShownNumber) => Wrapping {
  const record = readCurrencies(tag, data);
  if (!record) return (shown) => hostName(tag, currency, shown);
  const select = pluralSelector(tag, 'cardinal', data);
  const { name = currency, plurals = { other: name } } = record.names[currency] ?? {};
  const { amountPatterns = { other: '{0} {1}' } } = record;
  return (shown) => {
    const category = select(shown);
    const [prefix = [], suffix = []] = (amountPatterns[category] ?? amountPatterns.other)
      .split('{0}')
      .map((side) =>
        side
          .split(/(\{1\})/)
          .map((value) =>
            value === '{1}'
              ? { type: 'currency', value: plurals[category] ?? plurals.other }
              : { type: 'literal', value },
          ),
      );
    return [prefix, suffix];
  };
}

function hostName(tag: string, currency: string, { integer, fraction }: ShownNumber): Wrapping {
  const digits = Math.min(20, fraction.length);
  const parts = hostParts(tag, +`0${integer.slice(-14)}.${fraction}`, {
    currency,
    currencyDisplay: 'name',
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
  const isWord = ({ type }: Part): boolean => type === 'currency' || type === 'literal';
  return [
    parts.slice(
      0,
      parts.findIndex((part) => !isWord(part)),
    ),
    parts.slice(parts.findLastIndex((part) => !isWord(part)) + 1),
  ];
}

function hostParts(tag: string, value: number, options: Intl.NumberFormatOptions): Part[] {
  return new Intl.NumberFormat(hostTag(tag) ?? 'en', { style: 'currency', ...options }).formatToParts(value);
}
