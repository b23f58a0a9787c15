import { checkInteger } from '@x/base';
import { calendarTypeOf } from '../../locale-data/dates/calendar-rules.js';
import type { DateStyle } from '../../locale-data/dates/dates.js';
import { calendarDataOf } from '../../locale-data/dates/read-dates.js';
import { DATE_STYLES, stockPattern } from '../../locale-data/dates/stock-pattern.js';

/** The style of a constant from `DateFormat.FULL` to `DateFormat.SHORT`. `name` is the argument's, for the error. */
export function styleOf(name: string, style: number): DateStyle {
  checkInteger(name, style, 0, DATE_STYLES.length - 1);
  return DATE_STYLES[style]!;
}

/** In the locale's own calendar. With neither style, both are short. */
export function stockPatternOf(tag: string, dateStyle?: DateStyle, timeStyle?: DateStyle): string {
  return stockPattern(calendarDataOf(tag, calendarTypeOf(tag)).patterns, dateStyle, timeStyle);
}
