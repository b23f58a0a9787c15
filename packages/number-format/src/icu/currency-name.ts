import type { Part } from '@x/format';
import type { LocaleData } from '@x/locale';
import { readCurrencies } from '../currency/names.js';
import type { CurrenciesData } from '../data/currencies.js';
import { hostFormat, hostPart } from '../data/numbers-from-intl.js';
import type { PluralCategory } from '../data/plurals.js';
import type { ShownNumber } from '../digits/show.js';
import { pluralSelector } from '../plural/select.js';

/** What stands before and after a number. */
export type Wrapping = readonly [prefix: readonly Part[], suffix: readonly Part[]];

/** The currency's name around an amount, in the plural form for its digits: `1 euro`, `1.00 euros`. */
export function bindCurrencyName(tag: string, currency: string, data?: LocaleData): (shown: ShownNumber) => Wrapping {
  const record = readCurrencies(tag, data);
  const select = pluralSelector(tag, 'cardinal', data);
  const known: Partial<Record<PluralCategory, Wrapping>> = {};
  return (shown) => {
    const category = select(shown);
    return (known[category] ??= record ? recordedName(record, currency, category) : hostName(tag, currency, shown));
  };
}

function recordedName(record: CurrenciesData, currency: string, category: PluralCategory): Wrapping {
  const { name = currency, plurals = { other: name } } = record.names[currency] ?? {};
  const { amountPatterns = { other: '{0} {1}' } } = record;
  const partOf = (value: string): Part =>
    value === '{1}' ? { type: 'currency', value: plurals[category] ?? plurals.other } : { type: 'literal', value };
  const [prefix = [], suffix = []] = (amountPatterns[category] ?? amountPatterns.other)
    .split('{0}')
    .map((side) => side.split(/(\{1\})/).map(partOf));
  return [prefix, suffix];
}

/** Intl gives a name only beside a number. */
function hostName(tag: string, currency: string, { integer, fraction, special }: ShownNumber): Wrapping {
  const digits = Math.min(20, fraction.length);
  // Plural rules look at no more than the last nine digits, and at whether there are others.
  const amount = special ? NaN : +`${+(+integer >= 1e9)}${integer.slice(-9)}.${fraction}`;
  const parts = hostFormat(tag, {
    style: 'currency',
    currency,
    currencyDisplay: 'name',
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  }).formatToParts(amount);
  // Where a currency has a pattern of its own, ICU writes that too, symbol and all: "$1,00 ABD doları" in tr-TR. A symbol
  // that follows the number, as in pt-CV, comes in one part with the name.
  const words = parts.filter(({ type }) => type === 'currency');
  const symbol = `${hostPart(tag, 'currency', { style: 'currency', currency })} `;
  const name = words.at(-1)!.value;
  const isJoined = parts.at(-2)!.value === '\xa0' && name.startsWith(symbol);
  if (isJoined || words.length > 1) {
    return [
      [],
      [
        { type: 'literal', value: ' ' },
        { type: 'currency', value: isJoined ? name.slice(symbol.length) : name },
      ],
    ];
  }
  const isNumber = ({ type }: Part): boolean => type !== 'currency' && type !== 'literal';
  return [parts.slice(0, parts.findIndex(isNumber)), parts.slice(parts.findLastIndex(isNumber) + 1)];
}
