import { quoteLiteral } from '../pattern/quote.js';
import type { DateNames } from './dates.js';
import { hostDateTag, hostFormat, showsWeekYear } from './probe.js';

/** Thursday, 4 February 2021, 05:06:07 UTC: every number has one digit, so padding shows. */
export const SAMPLE = 1_612_415_167_000;

const ROOT_DATES = { full: 'y MMMM d, EEEE', long: 'y MMMM d', medium: 'y MMM d', short: 'y-MM-dd' };
const ROOT_TIMES = { full: 'HH:mm:ss zzzz', long: 'HH:mm:ss z', medium: 'HH:mm:ss', short: 'HH:mm' };

/** The pattern behind the `parts` that `format` gives for {@link SAMPLE}. `textLetters` spells the fields that are names. */
export function patternOf(
  format: Intl.DateTimeFormat,
  parts: readonly Intl.DateTimeFormatPart[],
  textLetters: (type: string, value: string) => string,
): string {
  const hour = { h11: 'K', h12: 'h', h23: 'H', h24: 'k' }[format.resolvedOptions().hourCycle!];
  const spell = ({ type, value }: Intl.DateTimeFormatPart): string => {
    if (type === 'literal') return quoteLiteral(value);
    if (!+value) return textLetters(type, value);
    const letter = type === 'hour' ? hour : type === 'month' ? 'M' : type[0]!;
    return value.length === 2 ? letter + letter : letter;
  };
  return parts.map(spell).join('');
}

/** The pattern of a stock style, in SimpleDateFormat's letters. */
export function probeStockPattern(tag: string, options: Intl.DateTimeFormatOptions, months: DateNames): string {
  const { dateStyle, timeStyle } = options;
  const format = hostFormat(tag, options);
  if (!hostDateTag(tag) || showsWeekYear(format))
    return [ROOT_DATES[dateStyle!], ROOT_TIMES[timeStyle!]].join(' ').trim();
  return patternOf(format, format.formatToParts(SAMPLE), (type, value) => {
    if (type === 'month') {
      // A name may be both short and long; then the style decides.
      const isLong = dateStyle === 'medium' ? value !== months.short[1] : value === months.long[1];
      return isLong ? 'MMMM' : value === months.short[1] ? 'MMM' : 'M';
    }
    if (type === 'timeZoneName') return timeStyle === 'full' ? 'zzzz' : 'z';
    return type === 'weekday' ? 'EEEE' : type === 'era' ? 'G' : 'a';
  });
}
