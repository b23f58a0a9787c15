import type { LocaleData } from '@x/locale';
import { bindSymbols, type NumberSpec, readNumberDetails, resolveOptions } from '@x/number-format/internal';
import { spaceCurrency } from '../types/number-spec.js';
import { narrowSymbol, type Wrapping } from './currency.js';
import type { Skeleton } from './model.js';

/** The locale's stock format for a skeleton's unit. */
export function unitSpec({ unit, currency, unitWidth }: Skeleton, tag: string, data?: LocaleData): NumberSpec {
  const money = unit === 'currency' && unitWidth !== 'full-name';
  const style = money ? 'currency' : unit === 'percent' || unit === 'permille' ? 'percent' : 'decimal';
  const { layout, symbols } = resolveOptions({ locale: tag, data, style, currency });
  const ownSymbol =
    unitWidth === 'iso-code' ? currency : unitWidth === 'narrow' && currency && narrowSymbol(tag, currency, data);
  return {
    layout: { ...layout, monetary: unit === 'currency' },
    symbols: {
      ...symbols,
      plus: readNumberDetails(tag, data).symbols.plus,
      currencySymbol: ownSymbol || symbols.currencySymbol,
      percent: unit === 'permille' ? symbols.perMille : symbols.percent,
    },
  };
}

/** The sign and the unit around a number. NaN counts as zero. */
export function bindSigns(
  { sign, accounting, unit, unitWidth, currency }: Skeleton,
  spec: NumberSpec,
  tag: string,
  data?: LocaleData,
): (negative: boolean, zero: boolean) => Wrapping {
  const money = accounting && unit === 'currency' && unitWidth !== 'full-name';
  const pattern = money ? readNumberDetails(tag, data).patterns.accounting : undefined;
  const { affixes } = pattern ? resolveOptions({ locale: tag, data, pattern, currency }).layout : spec.layout;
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
