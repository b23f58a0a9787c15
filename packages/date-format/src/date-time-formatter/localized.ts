import { checkPattern, checkString } from '@x/base';
import { PatternError } from '@x/format';
import type { DateStyle } from '../data/dates.js';
import { javaTimePattern } from '../data/java-time-pattern.js';
import { skeletonToPattern } from '../skeleton/to-pattern.js';
import type { Section } from './model.js';
import { parsePattern } from './pattern.js';
import type { FormatStyle } from './styles.js';

/** The letters that a template may have, in their order. */
const TEMPLATE = /^G{0,5}y*Q{0,5}M{0,5}w*E{0,5}d{0,2}B{0,5}(h{1,2}|H{1,2}|j{1,2}|C{1,2})?m{0,2}s{0,2}(v{1,4}|z{1,4})?/;

export function localizedLayout(
  date: FormatStyle | undefined,
  time: FormatStyle | undefined,
): (tag: string) => Section {
  const [dateStyle, timeStyle] = [date, time].map((style) => style?.toLowerCase() as DateStyle | undefined);
  return (tag) => parseLocalePattern(javaTimePattern(tag, dateStyle, timeStyle));
}

export function skeletonLayout(template: string): (tag: string) => Section {
  checkString('template', template);
  checkPattern(template);
  const end = TEMPLATE.exec(template)![0].length;
  if (!template || end < template.length) {
    const reason = 'Expected the letters G y Q M w E d B h|H|j|C m s v|z, in that order';
    throw new PatternError('INVALID_TEMPLATE', reason, template, end);
  }
  return (tag) => parseLocalePattern(skeletonToPattern(template, tag));
}

/** To CLDR a `#` is text, as in Toki Pona's `'sike' #y`. */
function parseLocalePattern(pattern: string): Section {
  return parsePattern(pattern.replace(/'[^']*'|#/g, (text) => (text === '#' ? "'#'" : text)));
}
