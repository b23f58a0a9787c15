import { checkInteger, outOfRange } from '@x/base';
import { AM_PM, DAY_OF_WEEK, ERA, MONTH, YEAR } from '../../arithmetic/fields/fields.js';
import type { CalendarType } from '../../arithmetic/fields/rules.js';
import { eraNamesOf, namesOf } from '../../locale-data/dates/names.js';
import { calendarDataOf } from '../../locale-data/dates/read-dates.js';

// Calendar's styles.
const ALL_STYLES = 0;
const SHORT = 1;
const LONG = 2;
const NARROW = 4;
const STANDALONE = 0x8000;

const WIDTHS: Readonly<Record<number, 'short' | 'long' | 'narrow'>> = { 1: 'short', 2: 'long', 4: 'narrow' };

/** A field's names in one of Calendar's styles, by the field's value; `undefined` for a field that has none. */
function fieldNames(field: number, style: number, type: CalendarType, tag: string): readonly string[] | undefined {
  checkInteger('style', style);
  const alone = style > STANDALONE;
  const width = WIDTHS[alone ? style - STANDALONE : style];
  if (!width) throw outOfRange('style', 'a style of Calendar, such as Calendar.LONG', style);
  if (field === ERA) {
    // In context, Java gives the eras that SimpleDateFormat writes, and the Gregorian ones have one width there.
    return eraNamesOf(tag, type, width === 'long' && !alone && type === 'gregory' ? 'short' : width);
  }
  if (field === YEAR && type === 'japanese') {
    const { firstYear } = calendarDataOf(tag, type);
    return firstYear && width !== 'narrow' ? ['', firstYear] : undefined;
  }
  if (field === MONTH) return namesOf(tag, alone ? 'standaloneMonths' : 'months', width);
  if (field === DAY_OF_WEEK) return ['', ...namesOf(tag, alone ? 'standaloneWeekdays' : 'weekdays', width)];
  return field === AM_PM ? namesOf(tag, 'amPm', width) : undefined;
}

/** The name of one value, which is asked for only if the field has names. */
export function displayName(
  field: number,
  style: number,
  type: CalendarType,
  tag: string,
  value: () => number,
): string | null {
  const names = fieldNames(field, style, type, tag);
  // Java quirk: the first year of a Japanese era has its name in the long styles alone, though the short ones list it.
  if (field === YEAR && style % STANDALONE !== LONG) return null;
  return names?.[value()] ?? null;
}

/** Each name with its value. `ALL_STYLES` joins them all, but for narrow months and weekdays, which repeat. */
export function namedValues(field: number, style: number, type: CalendarType, tag: string): Map<string, number> | null {
  const styles = style === ALL_STYLES ? [SHORT, LONG, STANDALONE + SHORT, STANDALONE + LONG, NARROW] : [style];
  const values = new Map<string, number>();
  for (const each of styles) {
    const names = fieldNames(field, each, type, tag) ?? [];
    if (new Set(names).size < names.length) continue;
    for (const [value, name] of names.entries()) if (name) values.set(name, value);
  }
  return values.size > 0 ? values : null;
}
