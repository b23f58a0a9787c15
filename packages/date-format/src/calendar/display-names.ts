import { checkInteger, outOfRange } from '@x/format/internal';
import { eraNamesOf, namesOf } from '../data/names.js';
import { calendarDataOf } from '../data/read-dates.js';
import { AM_PM, DAY_OF_WEEK, ERA, MONTH } from './fields.js';
import type { CalendarType } from './rules.js';

const STANDALONE = 0x8000;
const WIDTHS: Readonly<Record<number, 'short' | 'long' | 'narrow'>> = { 1: 'short', 2: 'long', 4: 'narrow' };

/** A field's names in one of Calendar's styles, by the field's value; `undefined` for a field that has none. */
export function fieldNames(
  field: number,
  style: number,
  type: CalendarType,
  tag: string,
): readonly string[] | undefined {
  checkInteger('style', style);
  const alone = style > STANDALONE;
  const width = WIDTHS[alone ? style - STANDALONE : style];
  if (!width) throw outOfRange('style', 'a style of Calendar, such as Calendar.LONG', style);
  if (field === ERA) {
    // In context, Java gives the eras that SimpleDateFormat writes.
    return alone || width === 'narrow' ? eraNamesOf(tag, type, width) : calendarDataOf(tag, type).eras[width];
  }
  if (field === MONTH) return namesOf(tag, alone ? 'standaloneMonths' : 'months', width);
  if (field === DAY_OF_WEEK) return ['', ...namesOf(tag, alone ? 'standaloneWeekdays' : 'weekdays', width)];
  return field === AM_PM ? namesOf(tag, 'amPm', width) : undefined;
}

/** Each name with its value. Style 0 joins all styles, but for narrow months and weekdays, which repeat. */
export function namedValues(field: number, style: number, type: CalendarType, tag: string): Map<string, number> | null {
  const styles = style === 0 ? [1, 2, STANDALONE + 1, STANDALONE + 2, 4] : [style];
  const values = new Map<string, number>();
  for (const each of styles) {
    const names = fieldNames(field, each, type, tag) ?? [];
    const unique = new Set(names).size === names.length;
    if (unique) names.forEach((name, value) => name && values.set(name, value));
  }
  return values.size ? values : null;
}
