import { memoize } from '@x/base';
import { keywordOf } from '@x/locale/internal';
import { resolveCompactOptions } from '../compact/formatter.js';
import type { ScaleTexts } from '../compact/scales.js';
import type { CompactSpec } from '../compact/write.js';
import { defaultDigitsOf } from '../currency/iso.js';
import { readNumberDetails } from '../data/number-details.js';
import type { NumberStyle } from '../options.js';
import type { NumberLayout } from '../pattern/model.js';
import { parsePattern } from '../pattern/parse.js';
import { printPattern } from '../pattern/print.js';
import type { ReadRules } from '../read/read.js';
import { localeSymbols, type SymbolSet } from './symbol-set.js';

/** All that a format object holds. A setter replaces it, so that copies and stock formats can share one. */
export interface Settings extends NumberLayout, ReadRules {
  readonly symbols: SymbolSet;
  readonly parseBigDecimal: boolean;
  readonly compact?: CompactSettings;
}

export interface CompactSettings extends Pick<CompactSpec, 'plain' | 'scales' | 'select'> {
  /** The texts of `plain` and `scales`. */
  readonly pattern: string;
  readonly texts: ScaleTexts;
  /** As given to the constructor. A stock format has its locale's. */
  readonly pluralRules?: string;
}

/** Java's `Integer.MAX_VALUE`, which its getters report for no limit. */
const UNLIMITED = 0x7fffffff;

/** The most digits that a double has on either side of the point. Java holds doubles to these, whatever is set. */
export const DOUBLE_INTEGER_DIGITS = 309;
export const DOUBLE_FRACTION_DIGITS = 340;

/** For the empty pattern, Java groups by three and shows every fraction digit. */
export function parseJavaPattern(pattern: string): NumberLayout {
  const layout = parsePattern(pattern);
  return pattern ? layout : { ...layout, groupingSize: 3, maximumFractionDigits: DOUBLE_FRACTION_DIGITS };
}

/** What applying a pattern changes. The rounding mode stays. */
export function patternSettings(
  layout: NumberLayout,
  roundingMode: NumberLayout['roundingMode'] = layout.roundingMode,
): NumberLayout & Pick<Settings, 'groupingUsed'> {
  const maximumIntegerDigits = Math.min(layout.maximumIntegerDigits, UNLIMITED);
  return { ...layout, roundingMode, maximumIntegerDigits, groupingUsed: layout.groupingSize > 0 };
}

export function newSettings(layout: NumberLayout, symbols: SymbolSet): Settings {
  return { ...patternSettings(layout), symbols, strict: false, parseIntegerOnly: false, parseBigDecimal: false };
}

/** The settings of a compact format whose other numbers are written by `plain`. */
export function compactSettings(symbols: SymbolSet, compact: CompactSettings): Settings {
  const { plain } = compact;
  const maximumIntegerDigits = Math.min(plain.maximumIntegerDigits, DOUBLE_INTEGER_DIGITS);
  const layout = { ...plain, maximumIntegerDigits, groupingSize: 0, outerGroupingSize: 0 };
  return { ...newSettings(layout, symbols), compact };
}

export function stockSettings(style: NumberStyle | 'short' | 'long', tag: string): Settings {
  return sharedSettings(`${style} ${tag}`, style, tag);
}

const sharedSettings = /* @__PURE__ */ memoize((_key, style: NumberStyle | 'short' | 'long', tag: string): Settings => {
  const symbols = localeSymbols(tag);
  if (style === 'short' || style === 'long') {
    const { plain, scales, select, texts } = resolveCompactOptions({ locale: tag, style });
    return compactSettings(symbols, {
      pattern: printPattern(stockSettings('decimal', tag), true),
      plain,
      scales,
      select,
      texts,
    });
  }
  const data = readNumberDetails(tag);
  const { decimal, percent, currency, accounting = currency } = data.patterns;
  const money = keywordOf(tag, 'cf') === 'account' ? accounting : currency;
  const settings = newSettings(
    parsePattern({ decimal, integer: decimal, percent, currency: money }[style], true),
    symbols,
  );
  const digits = style === 'currency' ? defaultDigitsOf(symbols.currency, data) : style === 'integer' ? 0 : -1;
  const fraction = digits < 0 ? {} : { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return { ...settings, ...fraction, parseIntegerOnly: style === 'integer' };
});
