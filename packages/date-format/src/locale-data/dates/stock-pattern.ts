import { outOfRange } from '@x/base';
import type { DateStyle, StockPatterns } from './dates.js';

/** In the order of `DateFormat.FULL` to `DateFormat.SHORT`. */
export const DATE_STYLES: readonly DateStyle[] = ['full', 'long', 'medium', 'short'];

/** The pattern of a date style, a time style or both. With neither, it is that of both short styles, as in Java. */
export function stockPattern(patterns: StockPatterns, dateStyle?: DateStyle, timeStyle?: DateStyle): string {
  const date = checkStyle('dateStyle', dateStyle);
  const time = checkStyle('timeStyle', timeStyle);
  if (dateStyle && !timeStyle) return patterns.date[date];
  if (timeStyle && !dateStyle) return patterns.time[time];
  const joiner = patterns.dateTime[date][time];
  return joiner.replace(/\{[01]\}/g, (slot) => (slot === '{1}' ? patterns.date[date] : patterns.time[time]));
}

function checkStyle(name: string, style: DateStyle = 'short'): DateStyle {
  if (DATE_STYLES.includes(style)) return style;
  throw outOfRange(name, 'full, long, medium or short', style);
}
