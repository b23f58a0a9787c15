import type { Part } from '@x/format';
import type { LocaleData } from '@x/locale';
import { NO_CURRENCY } from '../currency/facts.js';
import { narrowSymbolOf } from '../currency/names.js';
import { currencySymbolOf } from '../currency/symbol.js';
import { readNumbers, symbolsOf } from '../data/read-numbers.js';
import { mapAffixes, withLeadingMinus } from '../pattern/model.js';
import { affixParts, type Wrapping } from '../spec/affixes.js';
import type { NumberSpec, NumberStyle } from '../spec/model.js';
import { stockLayout } from '../spec/resolve.js';
import { hasCurrencySign, type Skeleton } from './model.js';
import { measureOf } from './unit.js';

/** The locale's stock format for a skeleton's unit. */
export function unitSpec(skeleton: Skeleton, tag: string, data?: LocaleData): NumberSpec {
  const { unit, currency = NO_CURRENCY, accounting } = skeleton;
  const numbers = readNumbers(tag, data);
  const layout = stockLayout(numbers, styleOf(skeleton), currency, accounting);
  const symbols = symbolsOf(tag, numbers);
  return {
    layout: { ...layout, monetary: unit === 'currency', icu: true },
    symbols: {
      ...symbols,
      currency,
      currencySymbol: unusualSymbol(skeleton, tag, data) ?? currencySymbolOf(tag, currency, numbers),
      // Per mille has no pattern of its own.
      percent: unit === 'permille' ? symbols.perMille : symbols.percent,
    },
  };
}

function styleOf(skeleton: Skeleton): NumberStyle {
  if (hasCurrencySign(skeleton)) return 'currency';
  const hasPercentSign = (skeleton.unit === 'percent' || skeleton.unit === 'permille') && !measureOf(skeleton);
  return hasPercentSign ? 'percent' : 'decimal';
}

/** The code, or the narrow symbol. `undefined` when the usual symbol serves. */
function unusualSymbol({ currency, unitWidth }: Skeleton, tag: string, data?: LocaleData): string | undefined {
  if (unitWidth === 'iso-code') return currency;
  return unitWidth === 'narrow' && currency ? narrowSymbolOf(tag, currency, data) : undefined;
}

/** The sign and the unit around a number. NaN counts as zero. */
export function bindSigns({ sign }: Skeleton, spec: NumberSpec): (negative: boolean, zero: boolean) => Wrapping {
  const { positive: unsigned, negative: minus } = affixParts(spec);
  const plus = plusAffixes(spec);
  return (negative, zero) => {
    if (sign === 'never' || (zero && (sign === 'except-zero' || sign === 'negative'))) return unsigned;
    if (negative) return minus;
    return sign === 'always' || sign === 'except-zero' ? plus : unsigned;
  };
}

/** A plus stands where the minus would, or first if the pattern has parentheses instead. */
function plusAffixes({ layout, symbols }: NumberSpec): Wrapping {
  const { positive, negative } = layout.affixes;
  const hasMinus = negative.prefix.includes('-') || negative.suffix.includes('-');
  const affixes = hasMinus ? layout.affixes : withLeadingMinus(positive);
  const plusSign: Part = { type: 'plusSign', value: symbols.plus ?? '+' };
  const withPlus = (parts: readonly Part[]): Part[] =>
    parts.map((part) => (part.type === 'minusSign' ? plusSign : part));
  return mapAffixes(affixParts({ layout: { ...layout, affixes }, symbols }), withPlus).negative;
}
