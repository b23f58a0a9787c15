import type { Part } from '@x/format';
import { type Affixes, mapAffixes, type Side, type Sides, unquote } from '../pattern/model.js';
import type { NumberSpec, Symbols, WriterSpec } from './model.js';

/** The parts that stand before and after a number. */
export type Wrapping = Sides<readonly Part[]>;

export function toWriterSpec(spec: NumberSpec): WriterSpec {
  return withAffixes(spec, affixParts(spec));
}

/** `toWriterSpec` for a spec that does not follow ICU, and so needs no code to space a currency. */
export function toJavaWriterSpec(spec: NumberSpec): WriterSpec {
  return withAffixes(spec, unspacedParts(spec));
}

/** A spec's affixes as they are written. */
export function affixParts(spec: NumberSpec): Affixes<readonly Part[]> {
  const parts = unspacedParts(spec);
  return spec.layout.icu ? mapAffixes(parts, spaceCurrency) : parts;
}

export function affixTexts(spec: NumberSpec): Affixes<string> {
  return mapAffixes(affixParts(spec), partsText);
}

export function partsText(parts: readonly Part[]): string {
  return parts.map((part) => part.value).join('');
}

export function decimalSeparatorOf({ layout, symbols }: NumberSpec): string {
  return (layout.monetary && symbols.currencyDecimal) || symbols.decimal;
}

export function groupSeparatorOf({ layout, symbols }: NumberSpec): string {
  return (layout.monetary && symbols.currencyGroup) || symbols.group;
}

function withAffixes(spec: NumberSpec, affixes: Affixes<readonly Part[]>): WriterSpec {
  const { digits, minus, exponent, infinity, nan } = spec.symbols;
  const separators = { decimal: decimalSeparatorOf(spec), group: groupSeparatorOf(spec) };
  return { layout: { ...spec.layout, affixes }, symbols: { digits, ...separators, minus, exponent, infinity, nan } };
}

function unspacedParts({ layout, symbols }: NumberSpec): Affixes<readonly Part[]> {
  return mapAffixes(layout.affixes, (affix) => affix.map((token) => partOf(token, symbols)));
}

function partOf(token: string, symbols: Symbols): Part {
  switch (token) {
    case '-':
      return { type: 'minusSign', value: symbols.minus };
    case '%':
      return { type: 'percentSign', value: symbols.percent };
    case '‰':
      return { type: 'perMilleSign', value: symbols.perMille };
    case '¤':
      return { type: 'currency', value: symbols.currencySymbol };
    case '¤¤':
      return { type: 'currency', value: symbols.currency };
    default:
      return { type: 'literal', value: unquote(token) };
  }
}

/** ICU sets a currency off from the digits where a letter would touch them: `CHF 5.00` and `5.00 US$`, but `$5.00`. */
function spaceCurrency(parts: readonly Part[], side: Side): readonly Part[] {
  const besideDigits = side === 'prefix' ? -1 : 0;
  const part = parts.at(besideDigits);
  if (part?.type !== 'currency') return parts;
  const isLetter = /[^\p{S}\p{Z}]/u.test([...part.value].at(besideDigits) ?? '');
  if (!isLetter) return parts;
  const space = { type: 'literal', value: '\xa0' };
  return side === 'prefix' ? [...parts, space] : [space, ...parts];
}
