import { excerpt, PatternError } from '@x/base';
import type { LocaleData } from '@x/locale';
import type { PluralCategory } from '../data/plurals.js';
import type { ShownNumber } from '../digits/digits.js';
import { bindCurrencyName } from '../icu/currency-name.js';
import { pluralSelector } from '../plural/resolve.js';
import type { Wrapping } from '../spec/affixes.js';
import { wordParts } from '../write/parts.js';
import type { Skeleton } from './model.js';

/**
 * The names of units of measure, which are @x/measure-format's. For an identifier such as `kilometer-per-hour` it gives
 * the pattern of each plural category, such as `{0} km/h`; or `undefined` if there is no such unit.
 */
export type UnitPatterns = (
  identifier: string,
  width: 'wide' | 'short' | 'narrow',
) => ((category: PluralCategory) => string) | undefined;

/** Words around a number. With `wordsOnly` they stand for it, as French `mille` and Arabic `متران` do. */
export interface Words extends Wrapping {
  readonly wordsOnly?: boolean;
}

const WIDTHS = { 'full-name': 'wide', short: 'short', 'iso-code': 'short', narrow: 'narrow' } as const;

/** The identifier of the unit of measure whose name the skeleton shows, if there is one. */
export function measureOf({ unit, measure, perMeasure, unitWidth }: Skeleton): string | undefined {
  const isSpelledOut = (unit === 'percent' || unit === 'permille') && (unitWidth === 'full-name' || perMeasure);
  const identifier = isSpelledOut ? unit : measure;
  if (!perMeasure) return identifier;
  return identifier ? `${identifier}-per-${perMeasure}` : `per-${perMeasure}`;
}

/** The name of the currency or unit for a number's digits. `undefined` when the skeleton shows no name. */
export function bindName(
  style: string,
  skeleton: Skeleton,
  tag: string,
  data: LocaleData | undefined,
  units: UnitPatterns | undefined,
): ((shown: ShownNumber) => Words) | undefined {
  const { currency, unitWidth } = skeleton;
  const identifier = measureOf(skeleton);
  if (!identifier) return currency && unitWidth === 'full-name' ? bindCurrencyName(tag, currency, data) : undefined;

  const offset = /(per-)?(measure-)?unit\//.exec(style)?.index ?? style.indexOf('unit-width');
  const refusal = (code: string, reason: string): PatternError => new PatternError(code, reason, style, offset);
  if (currency) throw refusal('UNSUPPORTED_STYLE', 'Expected no unit of measure beside a currency');
  if (!units)
    throw refusal('UNSUPPORTED_STYLE', "Expected no unit of measure without @x/measure-format's skeleton type");
  const patternOf = units(identifier, WIDTHS[unitWidth]);
  if (!patternOf) throw refusal('BAD_SKELETON', `Expected a unit such as kilometer, found ${excerpt(identifier)}`);

  const select = pluralSelector(tag, 'cardinal', data);
  return (shown) => {
    const [prefix = '', suffix] = patternOf(select(shown)).split('{0}');
    return {
      prefix: wordParts(prefix, 'unit'),
      suffix: wordParts(suffix ?? '', 'unit'),
      wordsOnly: suffix === undefined,
    };
  };
}
