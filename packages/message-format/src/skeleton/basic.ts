import { resolveTag } from '@x/locale/internal';
import type { NumberFormatterOptions } from '@x/number-format';
import {
  type Affix,
  type IcuHabits,
  type NumberLayout,
  type NumberSpec,
  readNumberDetails,
  resolveOptions,
} from '@x/number-format/internal';
import type { TypeContext } from '../types/message-type.js';

/** One word of a skeleton, with its offset in the style. */
export interface Stem {
  readonly text: string;
  readonly offset: number;
}

/**
 * Reads the stems that a DecimalFormat can express: fraction digits, percent, a whole scale, a currency and no
 * grouping. The `rest` is for `skeletonType`.
 */
export function readSkeleton({ style, locale, data }: TypeContext): { spec: NumberSpec & IcuHabits; rest: Stem[] } {
  const options: { -readonly [Key in keyof NumberFormatterOptions]: NumberFormatterOptions[Key] } = {
    locale,
    data,
  };
  const rest: Stem[] = [];
  const changes: { -readonly [Key in keyof NumberLayout]?: NumberLayout[Key] } = { multiplier: 1 };
  for (const { 0: text, index: offset } of style.replace('::', '  ').matchAll(/\S+/g)) {
    const [, zeros, hashes] = /^\.(0*)(#*)$/.exec(text.replace('precision-integer', '.')) ?? [];
    if (zeros !== undefined) {
      changes.minimumFractionDigits = zeros.length;
      changes.maximumFractionDigits = zeros.length + hashes!.length;
    } else if (/^(percent|%|%x100)$/.test(text)) {
      options.style = 'percent';
      if (text === '%x100') changes.multiplier = 100;
    } else if (/^scale\/[1-9]\d{0,8}$/.test(text)) {
      changes.multiplier = +text.slice(6);
    } else if (/^currency\/[a-z]{3}$/i.test(text)) {
      options.style = 'currency';
      options.currency = text.slice(9).toUpperCase();
    } else if (/^(group-off|,_)$/.test(text)) {
      changes.groupingSize = 0;
    } else {
      rest.push({ text, offset });
    }
  }
  if (!options.currency) changes.maximumFractionDigits ??= 6;
  const spec = resolveOptions(options);
  const { minimumGroupingDigits } = readNumberDetails(resolveTag(locale), data);
  return { spec: { ...spec, layout: { ...spec.layout, ...changes }, minimumGroupingDigits }, rest };
}

/** ICU sets a currency that ends in a letter off from the digits: `CHF 5.00`, but `$5.00`. */
export function spaceCurrency({ layout, symbols }: NumberSpec): NumberSpec {
  const space = (prefix: Affix): Affix => {
    const last = prefix.at(-1);
    const symbol = last === '¤¤' ? symbols.currency : symbols.currencySymbol;
    return last?.[0] === '¤' && /[^\p{S}\p{Z}]$/u.test(symbol) ? [...prefix, '\xa0'] : prefix;
  };
  const [positivePrefix, positiveSuffix, negativePrefix, negativeSuffix] = layout.affixes;
  const affixes = [space(positivePrefix), positiveSuffix, space(negativePrefix), negativeSuffix] as const;
  return { symbols, layout: { ...layout, affixes } };
}
