// The former interface, for the packages that have not moved yet.
import type { LocaleData } from '@x/locale';
import type { Part } from '@x/format';
import { fractionDigitsOf } from './currency/facts.js';
import { currencySymbolOf } from './currency/symbol.js';
import type { NumbersData } from './data/numbers.js';
import { symbolsOf } from './data/read-numbers.js';
import { DecimalDigits, type ShownNumber } from './digits/digits.js';
import type { Numeric } from './digits/numeric.js';
import type { RoundingMode } from './digits/rounding-mode.js';
import { bindCurrencyName as bindName } from './icu/currency-name.js';
import { mapAffixes } from './pattern/model.js';
import { parsePattern } from './pattern/parse.js';
import type { NumberSpec, NumberStyle } from './spec/model.js';
import { stockLayout } from './spec/resolve.js';
import { bindNumberFormatter, type BoundFormatter } from './write/formatter.js';

export { change, settingsOf } from './classes/base.js';
export { findCurrency } from './currency/of-locale.js';
export { readNumbers, readNumbers as readNumberDetails, symbolsOf } from './data/read-numbers.js';
export { checkDigitCount } from './digits/digits.js';
export { toPrimitive } from './digits/numeric.js';
export { showNumber } from './digits/show.js';
export type { PluralSelector } from './plural/selector.js';
export { bindWriter } from './write/writer.js';
export { fractionDigitsOf };

export type FastFormatter = BoundFormatter;
export type Digits = Pick<DecimalDigits, 'negative' | 'digits' | 'point'>;

const revive = ({ negative, digits, point }: Digits): DecimalDigits => new DecimalDigits(negative, digits, point);

export const toDigits = (value: number | bigint | string): Digits => DecimalDigits.parse(value);
export const scaleDigits = (negative: boolean, integer: bigint, exponent: number): Digits =>
  DecimalDigits.scaled(negative, integer, exponent);
export const roundDigits = (number: Digits, keep: number, mode: RoundingMode): Digits =>
  revive(number).round(keep, mode);
export const padDigits = (number: Digits, integer: number, fraction: number): ShownNumber =>
  revive(number).pad(integer, fraction);
export const shortestDigits = (value: Numeric): Numeric =>
  value && Number.isFinite(value) ? `${value as number}` : value;
export const bindFastFormatter = ({ layout, symbols }: NumberSpec, icu = false): BoundFormatter =>
  bindNumberFormatter({ layout: { ...layout, icu }, symbols });

export function bindCurrencyName(
  tag: string,
  currency: string,
  data?: LocaleData,
): (shown: ShownNumber) => readonly [readonly Part[], readonly Part[]] {
  const nameOf = bindName(tag, currency, data);
  return (shown) => [nameOf(shown).prefix, nameOf(shown).suffix];
}

export function specOf(
  tag: string,
  data: NumbersData,
  currency: string,
  style: NumberStyle,
  pattern?: string,
): NumberSpec {
  return {
    layout: pattern === undefined ? stockLayout(data, style, currency) : parsePattern(pattern),
    symbols: { ...symbolsOf(tag, data), currency, currencySymbol: currencySymbolOf(tag, currency, data) },
  };
}

export function spaceCurrency({ layout, symbols }: NumberSpec): NumberSpec {
  const signs: Record<string, string> = { '¤': symbols.currencySymbol, '¤¤': symbols.currency };
  const affixes = mapAffixes(layout.affixes, (affix, side) => {
    const end = side === 'prefix' ? -1 : 0;
    if (!/[^\p{S}\p{Z}]/u.test([...(signs[affix.at(end) ?? ''] ?? '')].at(end) ?? '')) return affix;
    return side === 'prefix' ? [...affix, '\xa0'] : ['\xa0', ...affix];
  });
  return { symbols, layout: { ...layout, affixes } };
}
