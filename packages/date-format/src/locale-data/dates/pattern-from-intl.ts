import type { DateNames, DateStyle } from './dates.js';
import { hostLocaleOf } from './host-locale.js';
import { hostFormat, partsOf, showsWeekYear } from './probe.js';
import { quoteLiteral } from './quote.js';

/** Thursday, 4 February 2021, 05:06:07 UTC: every number has one digit, so padding shows. */
export const SAMPLE = 1_612_415_167_000;
const FEBRUARY = 1;

const ROOT_DATES = { full: 'y MMMM d, EEEE', long: 'y MMMM d', medium: 'y MMM d', short: 'y-MM-dd' };
const ROOT_TIMES = { full: 'HH:mm:ss zzzz', long: 'HH:mm:ss z', medium: 'HH:mm:ss', short: 'HH:mm' };

/** By hour cycle. */
export const HOUR_LETTERS: Readonly<Record<string, string>> = { h11: 'K', h12: 'h', h23: 'H', h24: 'k' };

/** The pattern behind the `parts` that `format` gives for {@link SAMPLE}. `textLetters` spells the fields that are names. */
export function patternOf(
  format: Intl.DateTimeFormat,
  parts: readonly Intl.DateTimeFormatPart[],
  textLetters: (type: string, value: string) => string,
): string {
  const hour = HOUR_LETTERS[format.resolvedOptions().hourCycle!]!;
  const numberLetters: Record<string, string> = { year: 'y', month: 'M', day: 'd', hour, minute: 'm', second: 's' };
  const spell = ({ type, value }: Intl.DateTimeFormatPart): string => {
    if (type === 'literal') return quoteLiteral(value);
    if (!/^\d+$/.test(value)) return textLetters(type, value);
    return numberLetters[type]!.repeat(value.length === 2 ? 2 : 1);
  };
  return parts.map(spell).join('');
}

/** The pattern of a stock style, in SimpleDateFormat's letters. */
export function probeStockPattern(tag: string, options: Intl.DateTimeFormatOptions, months: DateNames): string {
  const { dateStyle, timeStyle } = options;
  const format = hostFormat(tag, options);
  if (!hostLocaleOf(tag) || showsWeekYear(format)) {
    return [dateStyle && ROOT_DATES[dateStyle], timeStyle && ROOT_TIMES[timeStyle]].join(' ').trim();
  }
  return patternOf(format, partsOf(format, SAMPLE), (type, shown) => stockLetters(type, shown, options, months));
}

/** The letters for a name that a stock style shows. */
export function stockLetters(
  type: string,
  shown: string,
  { dateStyle, timeStyle }: Intl.DateTimeFormatOptions,
  months: DateNames,
): string {
  if (type === 'month') return monthLetters(shown, months, dateStyle);
  if (type === 'timeZoneName') return timeStyle === 'full' ? 'zzzz' : 'z';
  if (type === 'weekday') return 'EEEE';
  return type === 'era' ? 'G' : 'a';
}

function monthLetters(shown: string, months: DateNames, style: DateStyle | undefined): string {
  const isShort = shown === months.short[FEBRUARY];
  // A name may be both short and long; then the style decides.
  const isLong = style === 'medium' ? !isShort : shown === months.long[FEBRUARY];
  if (isLong) return 'MMMM';
  // What is neither is a Roman numeral, which SimpleDateFormat lacks.
  return isShort ? 'MMM' : 'M';
}
