import { keywordOf, type LocaleData } from '@x/locale';
import { changeDayOf } from '../../arithmetic/fields/change-day.js';
import type { CalendarRules, CalendarType } from '../../arithmetic/fields/rules.js';
import { readDates } from './read-dates.js';
import { weekOf } from './week.js';

/** Java's choice: Buddhist for `th_TH`, Japanese for `ja_JP_JP`, or either by a `ca` keyword. It has no others. */
export function calendarTypeOf(tag: string): CalendarType {
  const asked = keywordOf(tag, 'ca');
  if (asked === 'gregory' || asked === 'buddhist' || asked === 'japanese') return asked;
  return /^th(-thai)?-th\b/.test(tag) ? 'buddhist' : 'gregory';
}

/** The calendar and the week rules of a tag from `resolveTag`. */
export function calendarRulesOf(
  tag: string,
  data?: LocaleData,
  type: CalendarType = calendarTypeOf(tag),
): CalendarRules {
  return { type, changeDay: changeDayOf(type), ...weekOf(tag, readDates(tag, data)) };
}
