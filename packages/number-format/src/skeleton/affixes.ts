import type { LocaleData } from '@x/locale';
import { hostTag } from '@x/locale/internal';
import { bindSymbols, type NumberSpec } from '../bind.js';
import { readCurrencies } from '../currency/names.js';
import { readNumberDetails } from '../data/number-details.js';
import type { Wrapping } from '../icu/currency-name.js';
import { spaceCurrency } from '../icu/space-currency.js';
import { specOf } from '../spec.js';
import type { Skeleton } from './model.js';

/** The locale's stock format for a skeleton's unit. */
export function unitSpec(skeleton: Skeleton, tag: string, data?: LocaleData): NumberSpec {
  const { unit, currency = 'XXX', unitWidth, accounting } = skeleton;
  const money = unit === 'currency' && unitWidth !== 'full-name';
  const style = money ? 'currency' : unit === 'percent' || unit === 'permille' ? 'percent' : 'decimal';
  const numbers = readNumberDetails(tag, data);
  const { patterns } = numbers;
  const chosen = { ...patterns, currency: (accounting && patterns.accounting) || patterns.currency };
  const { layout, symbols } = specOf(tag, { ...numbers, patterns: chosen }, currency, style);
  const ownSymbol =
    unitWidth === 'iso-code' ? currency : money && unitWidth === 'narrow' && narrowSymbol(tag, currency, data);
  return {
    layout: { ...layout, monetary: unit === 'currency' },
    symbols: {
      ...symbols,
      currencySymbol: ownSymbol || symbols.currencySymbol,
      percent: unit === 'permille' ? symbols.perMille : symbols.percent,
    },
  };
}

/** `$` for Canada's dollar. `undefined` when the usual symbol serves. */
function narrowSymbol(tag: string, currency: string, data: LocaleData | undefined): string | undefined {
  const record = readCurrencies(tag, data);
  if (record) return record.names[currency]?.narrowSymbol;
  return new Intl.NumberFormat(hostTag(tag) ?? 'en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' })
    .formatToParts(1)
    .find(({ type }) => type === 'currency')?.value;
}

/** The sign and the unit around a number. NaN counts as zero. */
export function bindSigns({ sign }: Skeleton, spec: NumberSpec): (negative: boolean, zero: boolean) => Wrapping {
  const { affixes } = spec.layout;
  const [positivePrefix, positiveSuffix] = affixes;
  const partsOf = (tokens: typeof affixes): ReturnType<typeof bindSymbols>[0] =>
    bindSymbols(spaceCurrency({ ...spec, layout: { ...spec.layout, affixes: tokens } }))[0];
  const [prefix, suffix, ...minus] = partsOf(affixes);

  // A plus stands where the minus would, or first if the pattern has parentheses instead.
  const hasMinus = affixes.slice(2).flat().includes('-');
  const [, , ...signed] = partsOf(hasMinus ? affixes : [[], [], ['-', ...positivePrefix], positiveSuffix]);
  const plusSign = { type: 'plusSign', value: spec.symbols.plus ?? '+' };
  const [plusPrefix, plusSuffix] = signed.map((parts) =>
    parts.map((part) => (part.type === 'minusSign' ? plusSign : part)),
  );

  return (negative, zero) => {
    if (sign === 'never' || (zero && (sign === 'except-zero' || sign === 'negative'))) return [prefix, suffix];
    if (negative) return minus;
    return sign === 'always' || sign === 'except-zero' ? [plusPrefix!, plusSuffix!] : [prefix, suffix];
  };
}
