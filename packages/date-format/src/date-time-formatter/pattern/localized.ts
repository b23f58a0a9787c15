import { checkPattern, checkString, PatternError } from '@x/base';
import type { DateStyle } from '../../locale-data/dates/dates.js';
import { calendarDataOf } from '../../locale-data/dates/read-dates.js';
import { stockPattern } from '../../locale-data/dates/stock-pattern.js';
import { skeletonToPattern } from '../../patterns/skeleton/to-pattern.js';
import { type ChronologyRules, ISO, isJapanese } from '../model/chronology.js';
import type { Layout, Localized, Source } from '../model/elements.js';
import type { FormatStyle } from '../model/styles.js';
import { parsePattern } from './parse.js';
import { javaTimePattern } from './stock.js';

/** The letters that a template may have, in their order. */
const TEMPLATE = /^G{0,5}y*Q{0,5}M{0,5}w*E{0,5}d{0,2}B{0,5}(h{1,2}|H{1,2}|j{1,2}|C{1,2})?m{0,2}s{0,2}(v{1,4}|z{1,4})?/;

/** The locale's pattern for a date style, a time style or both. */
export function stylePattern(
  date: FormatStyle | undefined,
  time: FormatStyle | undefined,
  { tag, data }: Source,
  chronology: ChronologyRules,
): string {
  const [dateStyle, timeStyle] = [date, time].map((style) => style?.toLowerCase() as DateStyle | undefined);
  if (chronology === ISO || !dateStyle) return javaTimePattern(tag, dateStyle, timeStyle, data);
  if (chronology.cldr) return stockPattern(chronology.cldr.dataOf(tag, data).patterns, dateStyle, timeStyle);
  const type = isJapanese(chronology) ? 'japanese' : 'buddhist';
  const pattern = stockPattern(calendarDataOf(tag, type, data).patterns, dateStyle, timeStyle);
  // These are SimpleDateFormat's patterns, which cannot ask for the narrow era of a short Japanese date.
  return isJapanese(chronology) && date === 'SHORT' ? pattern.replace(/G+/, 'GGGGG') : pattern;
}

export function localizedStyles(date: FormatStyle | undefined, time: FormatStyle | undefined): Localized {
  return {
    kind: 'localized',
    layoutOf: (source, chronology) => parseLocalePattern(stylePattern(date, time, source, chronology)),
  };
}

export function checkTemplate(template: string): void {
  checkString('template', template);
  checkPattern(template);
  const end = TEMPLATE.exec(template)![0].length;
  if (!template || end < template.length) {
    const reason = 'Expected the letters G y Q M w E d B h|H|j|C m s v|z, in that order';
    throw new PatternError('INVALID_TEMPLATE', reason, template, end);
  }
}

export function localizedTemplate(template: string): Localized {
  checkTemplate(template);
  return {
    kind: 'localized',
    layoutOf: (source, chronology) => parseLocalePattern(templatePattern(template, source, chronology)),
  };
}

export function templatePattern(template: string, { tag, data }: Source, chronology: ChronologyRules): string {
  if (chronology.cldr) return chronology.cldr.patternOf(template, tag, data);
  // A year of another calendar means nothing without its era.
  const needsEra = chronology !== ISO && template.startsWith('y');
  return skeletonToPattern(needsEra ? `G${template}` : template, tag, data);
}

/** To CLDR a `#` is text, as in Toki Pona's `'sike' #y`. */
function parseLocalePattern(pattern: string): Layout {
  return parsePattern(pattern.replace(/'[^']*'|#/g, (text) => (text === '#' ? "'#'" : text)));
}
