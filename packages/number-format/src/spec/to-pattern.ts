import type { Part } from '@x/format';
import { mapAffixes, quote } from '../pattern/model.js';
import { printPattern } from '../pattern/print.js';
import type { WriterSpec } from './model.js';

const TOKENS: Readonly<Record<string, string>> = {
  minusSign: '-',
  percentSign: '%',
  perMilleSign: '‰',
  currency: '¤',
};

/** The stock pattern that a stored format came from. It includes any space that ICU put beside a currency. */
export function stockPatternOf(layout: WriterSpec['layout']): string {
  const tokenOf = ({ type, value }: Part): string => TOKENS[type] ?? quote(value);
  return printPattern({ ...layout, affixes: mapAffixes(layout.affixes, (parts) => parts.map(tokenOf)) }, true);
}
