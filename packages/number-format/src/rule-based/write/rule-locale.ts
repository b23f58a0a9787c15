import type { Writer } from '@x/format';
import type { LocaleData } from '@x/locale';
import { NO_CURRENCY } from '../../currency/facts.js';
import type { NumberSymbols } from '../../data/numbers.js';
import { readNumbers, symbolsOf } from '../../data/read-numbers.js';
import type { Numeric } from '../../digits/numeric.js';
import { parsePattern } from '../../pattern/parse.js';
import { pluralSelector } from '../../plural/resolve.js';
import { affixTexts } from '../../spec/affixes.js';
import { bindNumberFormatter } from '../../write/formatter.js';
import type { Plural } from '../rules/model.js';

/** A pattern in a substitution, such as `#,##0`, bound to a locale's symbols. */
export interface DecimalPattern {
  readonly write: Writer<Numeric>;
  readonly showsFraction: boolean;
  readonly hasExponent: boolean;
  readonly multiplier: number;
  /** The text around a positive number. */
  readonly prefix: string;
  readonly suffix: string;
}

/** All that rules ask of a locale. */
export interface RuleLocale {
  readonly symbols: NumberSymbols;
  /** With no pattern, the locale's own for plain numbers. */
  decimal(pattern?: string): DecimalPattern;
  pluralCategory(type: Plural['pluralType'], count: bigint): string;
}

/** `tag` is a resolved tag. `ownSymbols` replace the locale's. */
export function ruleLocaleOf(tag: string, data?: LocaleData, ownSymbols?: NumberSymbols): RuleLocale {
  const numbers = readNumbers(tag, data);
  const symbols = ownSymbols ?? symbolsOf(tag, numbers);
  const selectors = { cardinal: pluralSelector(tag, 'cardinal', data), ordinal: pluralSelector(tag, 'ordinal', data) };
  const patterns = new Map<string, DecimalPattern>();
  return {
    symbols,
    decimal(pattern = numbers.patterns.decimal) {
      if (!patterns.has(pattern)) patterns.set(pattern, bindPattern(pattern, symbols));
      return patterns.get(pattern)!;
    },
    pluralCategory: (type, count) => selectors[type](count),
  };
}

function bindPattern(pattern: string, symbols: NumberSymbols): DecimalPattern {
  // ICU heeds every group size, as our stock patterns do: #,##,##0 gives 12,34,567.
  const layout = parsePattern(pattern, true);
  const spec = { layout, symbols: { ...symbols, currency: NO_CURRENCY, currencySymbol: '¤' } };
  const { prefix, suffix } = affixTexts(spec).positive;
  return {
    write: bindNumberFormatter(spec).write,
    showsFraction: layout.maximumFractionDigits > 0,
    hasExponent: layout.minimumExponentDigits > 0,
    multiplier: layout.multiplier,
    prefix,
    suffix,
  };
}
