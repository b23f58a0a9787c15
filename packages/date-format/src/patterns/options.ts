import { checkOptions, outOfRange } from '@x/base';
import { type LocaleOptions, resolveTag } from '@x/locale';
import type { CalendarRules } from '../arithmetic/fields/rules.js';
import type { TimeZoneLike } from '../arithmetic/zones/zone.js';
import { calendarRulesOf } from '../locale-data/dates/calendar-rules.js';
import type { DateStyle } from '../locale-data/dates/dates.js';
import { calendarDataOf } from '../locale-data/dates/read-dates.js';
import { stockPattern } from '../locale-data/dates/stock-pattern.js';

/** Give a `pattern`, or one or both styles. With none of them, both styles are `short`. */
export interface DateFormatOptions extends LocaleOptions {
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

export function resolveOptions(options: DateFormatOptions): ResolvedOptions {
  checkOptions(options);
  const { pattern, dateStyle, timeStyle, data } = options;
  const tag = resolveTag(options.locale);
  const rules = calendarRulesOf(tag, data);
  if (pattern === undefined) {
    return { tag, rules, pattern: stockPattern(calendarDataOf(tag, rules.type, data).patterns, dateStyle, timeStyle) };
  }
  if (dateStyle ?? timeStyle) throw outOfRange('pattern', 'absent beside a style', pattern);
  return { tag, rules, pattern };
}
