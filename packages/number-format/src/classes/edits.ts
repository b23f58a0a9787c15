// What DecimalFormat's accessors do where that is more than one setting.
import { checkString } from '@x/base';
import { toLocale } from '@x/locale/internal';
import type { NumberLayout, Side, Sign } from '../pattern/model.js';
import { plainAffix } from '../pattern/print.js';
import { affixTexts } from '../spec/affixes.js';
import { change, type NumberFormatBase, settingsOf } from './base.js';

/** Sets all that a pattern can say. The rounding mode is not among that. */
export function applyLayout(format: NumberFormatBase, layout: NumberLayout): void {
  const { roundingMode } = settingsOf(format);
  change(format, { ...layout, roundingMode, groupingUsed: layout.groupingSize > 0 });
}

export function getAffix(format: NumberFormatBase, sign: Sign, side: Side): string {
  const settings = settingsOf(format);
  return affixTexts({ layout: settings, symbols: settings.symbols })[sign][side];
}

export function setAffix(format: NumberFormatBase, sign: Sign, side: Side, text: string): void {
  checkString('text', text);
  const { affixes } = settingsOf(format);
  change(format, { affixes: { ...affixes, [sign]: { ...affixes[sign], [side]: plainAffix(text) } } });
}

/** The form that `toString` has from JDK 23. */
export function describeFormat(className: string, format: NumberFormatBase, patterns: string): string {
  const locale = toLocale(settingsOf(format).symbols.tag).getDisplayName();
  return `${className} [locale: "${locale}", ${patterns}]\n`;
}
