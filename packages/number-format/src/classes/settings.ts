import { checkString, wrongType } from '@x/base';
import { parseScales, textsOfJava } from '../compact/scales.js';
import type { CompactUnits } from '../compact/spec.js';
import { DOUBLE_INTEGER_DIGITS } from '../digits/show.js';
import type { NumberLayout } from '../pattern/model.js';
import { parsePattern } from '../pattern/parse.js';
import { bindPluralRules } from '../plural/evaluate.js';
import { parseJavaRules } from '../plural/parse.js';
import type { ReadRules } from '../read/read.js';
import { withFractionDigits } from '../spec/resolve.js';
import type { SymbolSet } from './symbol-set.js';

/** All that a format object holds. A setter replaces it, so that copies and stock formats can share one. */
export interface Settings extends NumberLayout, ReadRules {
  readonly symbols: SymbolSet;
  readonly parseBigDecimal: boolean;
  readonly compact?: CompactSettings;
}

export interface CompactSettings extends CompactUnits {
  /** For the numbers that have no compact form, and its text. */
  readonly plain: NumberLayout;
  readonly pattern: string;
  /** As given to the constructor. A stock format has its locale's. */
  readonly pluralRules?: string;
}

export function newSettings(layout: NumberLayout, symbols: SymbolSet): Settings {
  const groupingUsed = layout.groupingSize > 0;
  return { ...layout, symbols, groupingUsed, strict: false, parseIntegerOnly: false, parseBigDecimal: false };
}

/** A compact format starts with the digits of its plain numbers, and no groups. */
export function compactSettings(symbols: SymbolSet, compact: CompactSettings): Settings {
  const { plain } = compact;
  const maximumIntegerDigits = Math.min(plain.maximumIntegerDigits, DOUBLE_INTEGER_DIGITS);
  const layout = { ...plain, maximumIntegerDigits, groupingSize: 0, outerGroupingSize: 0 };
  return { ...newSettings(layout, symbols), compact };
}

/** The settings for the arguments of CompactNumberFormat's constructor. */
export function customCompactSettings(
  pattern: string,
  symbols: SymbolSet,
  compactPatterns: readonly string[],
  pluralRules: string,
): Settings {
  checkString('decimalPattern', pattern);
  checkString('pluralRules', pluralRules);
  const plain = withFractionDigits(parsePattern(pattern), 0);
  if (!Array.isArray(compactPatterns)) throw wrongType('compactPatterns', 'an array', compactPatterns);
  const texts = textsOfJava(compactPatterns);
  const select = bindPluralRules(parseJavaRules(pluralRules));
  return compactSettings(symbols, { pattern, plain, texts, scales: parseScales(texts), select, pluralRules });
}
