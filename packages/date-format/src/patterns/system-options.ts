import type { CalendarSystem } from '../arithmetic/calendars/system.js';
import { readCalendar } from '../locale-data/calendars/read-calendar.js';
import { stockPattern } from '../locale-data/dates/stock-pattern.js';
import { type PatternOptions, type ResolvedOptions, resolveOptions } from './options.js';

/** As `resolveOptions`, with the stock patterns of a `CalendarSystem`. The rules are those of the Gregorian calendar. */
export function resolveSystemOptions(system: CalendarSystem, options: PatternOptions): ResolvedOptions {
  const { pattern, dateStyle, timeStyle, data } = options;
  const resolved = resolveOptions(options, 'gregory');
  if (pattern !== undefined) return resolved;
  return {
    ...resolved,
    pattern: stockPattern(readCalendar(resolved.tag, system, data).patterns, dateStyle, timeStyle),
  };
}
