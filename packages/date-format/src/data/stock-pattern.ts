import { outOfRange } from '@x/format/internal';
import type { DateStyle, StockPatterns } from './dates.js';

/** The pattern of a date style, a time style or both. With neither, it is that of both short styles, as in Java. */
export function stockPattern(patterns: StockPatterns, dateStyle?: DateStyle, timeStyle?: DateStyle): string {
  checkStyle('dateStyle', dateStyle);
  checkStyle('timeStyle', timeStyle);
  if (!dateStyle !== !timeStyle) return dateStyle ? patterns.date[dateStyle] : patterns.time[timeStyle!];
  const [date, time] = [dateStyle ?? 'short', timeStyle ?? 'short'];
  return patterns.dateTime[date][time].replace(/\{[01]\}/g, (slot) =>
    slot === '{1}' ? patterns.date[date] : patterns.time[time],
  );
}

function checkStyle(name: string, style: unknown): void {
  if (![undefined, 'full', 'long', 'medium', 'short'].includes(style as string)) {
    throw outOfRange(name, 'full, long, medium or short', style);
  }
}
