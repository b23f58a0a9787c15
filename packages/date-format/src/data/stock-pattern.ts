import { outOfRange } from '@x/base';
import type { DateStyle, StockPatterns } from './dates.js';

/** The pattern of a date style, a time style or both. With neither, it is that of both short styles, as in Java. */
export function stockPattern(patterns: StockPatterns, dateStyle?: DateStyle, timeStyle?: DateStyle): string {
  const date = checkStyle('dateStyle', dateStyle);
  const time = checkStyle('timeStyle', timeStyle);
  const joined = !dateStyle === !timeStyle ? patterns.dateTime[date][time] : dateStyle ? '{1}' : '{0}';
  return joined.replace(/\{[01]\}/g, (slot) => (slot === '{1}' ? patterns.date[date] : patterns.time[time]));
}

function checkStyle(name: string, style: DateStyle = 'short'): DateStyle {
  if (['full', 'long', 'medium', 'short'].includes(style)) return style;
  throw outOfRange(name, 'full, long, medium or short', style);
}
