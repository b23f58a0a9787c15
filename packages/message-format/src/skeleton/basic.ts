import type { NumberFormatterOptions } from '@x/number-format';
import { type Affix, type NumberSpec, resolveOptions } from '@x/number-format/internal';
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
export function readSkeleton({ style, locale, data }: TypeContext): { spec: NumberSpec; rest: Stem[] } {
  const options: { -readonly [Key in keyof NumberFormatterOptions]: NumberFormatterOptions[Key] } = {
    locale,
    data,
    useGrouping: 'auto',
  };
  const rest: Stem[] = [];
  let multiplier = 1;
  for (const { 0: text, index: offset } of style.replace('::', '  ').matchAll(/\S+/g)) {
    const [, zeros, hashes] = /^\.(0*)(#*)$/.exec(text.replace('precision-integer', '.')) ?? [];
    if (zeros !== undefined) {
      options.minimumFractionDigits = zeros.length;
      options.maximumFractionDigits = zeros.length + hashes!.length;
    } else if (/^(percent|%|%x100)$/.test(text)) {
      options.style = 'percent';
      if (text === '%x100') multiplier = 100;
    } else if (/^scale\/[1-9]\d{0,8}$/.test(text)) {
      multiplier = +text.slice(6);
    } else if (/^currency\/[a-z]{3}$/i.test(text)) {
      options.style = 'currency';
      options.currency = text.slice(9).toUpperCase();
    } else if (/^(group-off|,_)$/.test(text)) {
      options.useGrouping = false;
    } else {
      rest.push({ text, offset });
    }
  }
  if (!options.currency) options.maximumFractionDigits ??= 6;
  const spec = resolveOptions(options);
  return { spec: { ...spec, layout: { ...spec.layout, multiplier } }, rest };
}

/** ICU sets a currency that ends in a letter off from the digits: `CHF 5.00`, but `$5.00`. */
export function spaceCurrency({ layout, symbols }: NumberSpec): NumberSpec {
  const space = (prefix: Affix): Affix => {
    const last = prefix.at(-1);
    const symbol = last?.value === '¤¤' ? symbols.currencyCode : symbols.currencySymbol;
    const spaced = last?.type === 'currency' && /[^\p{S}\p{Z}]$/u.test(symbol);
    return spaced ? [...prefix, { type: 'literal', value: '\xa0' }] : prefix;
  };
  const [positivePrefix, negativePrefix] = [space(layout.positivePrefix), space(layout.negativePrefix)];
  return { symbols, layout: { ...layout, positivePrefix, negativePrefix } };
}
