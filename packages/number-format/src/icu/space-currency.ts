import type { NumberSpec } from '../bind.js';
import type { Affixes } from '../pattern/model.js';

/** ICU sets a currency off from the digits where a letter would touch them: `CHF 5.00` and `5.00 US$`, but `$5.00`. */
export function spaceCurrency({ layout, symbols }: NumberSpec): NumberSpec {
  const touches = (token: string | undefined, end: number): boolean =>
    /[^\p{S}\p{Z}]/u.test(
      [...(token === '¤¤' ? symbols.currency : token === '¤' ? symbols.currencySymbol : '')].at(end) ?? '',
    );
  const affixes = layout.affixes.map((affix, side) => {
    if (side % 2) return touches(affix[0], 0) ? ['\xa0', ...affix] : affix;
    return touches(affix.at(-1), -1) ? [...affix, '\xa0'] : affix;
  });
  return { symbols, layout: { ...layout, affixes: affixes as unknown as Affixes } };
}
