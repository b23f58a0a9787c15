import type { Part } from '@x/format';
import type { LocaleData } from '@x/locale';
import { readCurrencies } from '../currency/names.js';
import { hostSymbol } from '../currency/symbol.js';
import type { CurrenciesData } from '../data/currencies.js';
import { hostFormat } from '../data/host-format.js';
import type { PluralCategory } from '../data/plurals.js';
import type { ShownNumber } from '../digits/digits.js';
import { MAX_INTL_FRACTION_DIGITS } from '../plural/from-intl.js';
import { pluralSelector } from '../plural/resolve.js';
import type { Wrapping } from '../spec/affixes.js';

/** The currency's name around an amount, in the plural form for its digits: `1 euro`, `1.00 euros`. */
export function bindCurrencyName(tag: string, currency: string, data?: LocaleData): (shown: ShownNumber) => Wrapping {
  const record = readCurrencies(tag, data);
  const select = pluralSelector(tag, 'cardinal', data);
  const known: Partial<Record<PluralCategory, Wrapping>> = {};
  return (shown) => {
    const category = select(shown);
    known[category] ??= record ? recordedName(record, currency, category) : hostName(tag, currency, shown);
    return known[category];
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
  return { prefix, suffix };
}

/** Intl gives a name only beside a number. */
function hostName(tag: string, currency: string, shown: ShownNumber): Wrapping {
  const digits = Math.min(shown.fraction.length, MAX_INTL_FRACTION_DIGITS);
  const parts = hostFormat(tag, {
    style: 'currency',
    currency,
    currencyDisplay: 'name',
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  }).formatToParts(standIn(shown));

  // Where a currency has a pattern of its own, ICU writes that too, symbol and all: "$1,00 ABD doları" in tr-TR. A symbol
  // that follows the number, as in pt-CV, comes in one part with the name.
  const words = parts.filter(({ type }) => type === 'currency');
  const name = words.at(-1)!.value;
  const symbol = `${hostSymbol(tag, currency, 'symbol')} `;
  const isJoined = parts.at(-2)!.value === '\xa0' && name.startsWith(symbol);
  if (isJoined || words.length > 1) {
    const value = isJoined ? name.slice(symbol.length) : name;
    return {
      prefix: [],
      suffix: [
        { type: 'literal', value: ' ' },
        { type: 'currency', value },
      ],
    };
  }
  const isNumber = ({ type }: Part): boolean => type !== 'currency' && type !== 'literal';
  return { prefix: parts.slice(0, parts.findIndex(isNumber)), suffix: parts.slice(parts.findLastIndex(isNumber) + 1) };
}

/** A double of the same plural category. Rules look at no more than the last nine digits, and at whether there are others. */
function standIn({ integer, fraction, special }: ShownNumber): number {
  if (special) return NaN;
  const higherDigits = Number(integer) >= 1e9 ? '1' : '0';
  return Number(`${higherDigits}${integer.slice(-9)}.${fraction}`);
}
