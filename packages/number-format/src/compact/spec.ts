import type { LocaleData } from '@x/locale';
import { readCompact } from './from-intl.js';
import type { NumberLayout } from '../pattern/model.js';
import { pluralSelector } from '../plural/resolve.js';
import type { PluralSelector } from '../plural/selector.js';
import type { NumberSpec } from '../spec/model.js';
import { parseScales, type Scales, type ScaleTexts, textsOfRecord } from './scales.js';

/** The units that a compact format writes, and how it chooses their forms. */
export interface CompactUnits {
  readonly texts: ScaleTexts;
  /** The same, parsed. */
  readonly scales: Scales;
  readonly select: PluralSelector;
}

/** `layout` is for the digits of a compact number; its affixes are not used. */
export interface CompactSpec extends NumberSpec, CompactUnits {
  /** For the numbers that have no compact form. In Java no setting reaches them. */
  readonly plain: NumberLayout;
}

export function resolveCompactUnits(tag: string, style: 'short' | 'long', data?: LocaleData): CompactUnits {
  const texts = textsOfRecord(readCompact(tag, data)[style]);
  return { texts, scales: parseScales(texts), select: pluralSelector(tag, 'cardinal', data) };
}
