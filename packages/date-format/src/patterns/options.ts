import { checkOptions, outOfRange } from '@x/base';
import { type LocaleOptions, resolveTag } from '@x/locale';
import type { CalendarRules, CalendarType } from '../arithmetic/fields/rules.js';
import type { TimeZoneLike } from '../arithmetic/zones/zone.js';
import { calendarRulesOf } from '../locale-data/dates/calendar-rules.js';
import type { DateStyle } from '../locale-data/dates/dates.js';
import { calendarDataOf } from '../locale-data/dates/read-dates.js';
import { stockPattern } from '../locale-data/dates/stock-pattern.js';
import { dependsOnCalendar } from './model.js';
import { parseDatePattern } from './parse.js';

/** Give a `pattern`, or one or both styles. With none of them, both styles are `short`. */
export interface PatternOptions extends LocaleOptions {
  /** In SimpleDateFormat's letters, such as `d MMM y`. */
  readonly pattern?: string | undefined;
  readonly dateStyle?: DateStyle | undefined;
  readonly timeStyle?: DateStyle | undefined;
  /** The default is `TimeZone.getDefault()`, which starts as the host's zone. */
  readonly timeZone?: TimeZoneLike | undefined;
}

export interface ResolvedOptions {
  readonly tag: string;
  readonly pattern: string;
  readonly rules: CalendarRules;
}

/** `type` is by default Java's calendar for the locale. */
export function resolveOptions(options: PatternOptions, type?: CalendarType): ResolvedOptions {
  checkOptions(options);
  const { pattern, dateStyle, timeStyle, data } = options;
  const tag = resolveTag(options.locale);
  const rules = calendarRulesOf(tag, data, type);
  if (pattern === undefined) {
    return { tag, rules, pattern: stockPattern(calendarDataOf(tag, rules.type, data).patterns, dateStyle, timeStyle) };
  }
  if (dateStyle ?? timeStyle) throw outOfRange('pattern', 'absent beside a style', pattern);
  return { tag, rules, pattern };
}

/** Whether the calendar matters to a format. To a time of day it does not. */
export function showsDate({ pattern, dateStyle, timeStyle }: PatternOptions): boolean {
  if (pattern !== undefined) return parseDatePattern(pattern).fields.some(dependsOnCalendar);
  return dateStyle !== undefined || timeStyle === undefined;
}
