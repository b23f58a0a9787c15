import { firstDayOf, floorMod, monthStart } from './days.js';
import { astronomicalYear, JAPANESE_ERAS } from './eras.js';
import type { FieldSet } from './field-set.js';
import {
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  ERA,
  MONTH,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR,
} from './fields.js';
import type { CalendarRules } from './rules.js';
import { firstWeekStart } from './weeks.js';

/** The day that the date fields name, with any excess carried over. What is not set is as on 1 January 1970. */
export function resolveDay(fields: FieldSet, rules: CalendarRules): number {
  const { values, order } = fields;
  const { changeDay } = rules;
  const year = resolveYear(fields, rules);
  const month = values[MONTH]!;
  const field = decidingField(order);
  const value = order[field] ? values[field]! : 1;
  if (field === DAY_OF_MONTH) return dayOf(year, month, value, changeDay);

  const ofYear = field === DAY_OF_YEAR || field === WEEK_OF_YEAR;
  // As in dayOf, a year before the change stays Julian.
  const change = monthStart(year + 1, 0) < changeDay ? Infinity : changeDay;
  let start = firstDayOf(year, ofYear ? 0 : month, change);
  if (rules.type === 'japanese' && field !== DAY_OF_WEEK_IN_MONTH) {
    // The count starts anew with the era.
    const eraStart = JAPANESE_ERAS[eraIn(fields, rules) - 1] ?? start;
    if (eraStart > start && eraStart < monthStart(year, ofYear ? 12 : month + 1)) start = eraStart;
  }
  if (field === DAY_OF_YEAR) return start + value - 1;
  if (field !== DAY_OF_WEEK_IN_MONTH) start = firstWeekStart(start, rules);
  // -1 is the last such weekday of the month.
  else if (value < 0) start = firstDayOf(year, month + 1, change) + 7;
  const weekday = order[DAY_OF_WEEK] ? values[DAY_OF_WEEK]! : rules.firstDay;
  return start + floorMod(weekday - 5 - start, 7) + (value - 1) * 7;
}

/** A date that the change of calendar skipped is read as Julian: 10 October 1582 is the 20th. */
export function dayOf(year: number, month: number, day: number, changeDay: number): number {
  const gregorian = monthStart(year, month) + day - 1;
  // Java stays Julian for a year before the change, however far the excess carries.
  return Math.min(gregorian, monthStart(year + 1, 0)) < changeDay ? monthStart(year, month, true) + day - 1 : gregorian;
}

function eraIn({ values, order }: FieldSet, rules: CalendarRules): number {
  return order[ERA] ? values[ERA]! : rules.type === 'japanese' ? JAPANESE_ERAS.length : 1;
}

function resolveYear(fields: FieldSet, rules: CalendarRules): number {
  const era = eraIn(fields, rules);
  if (fields.order[YEAR]) return astronomicalYear(era, fields.values[YEAR]!, rules);
  if (rules.type === 'japanese') return fields.order[ERA] ? astronomicalYear(era, 1, rules) : 1970;
  return era ? 1970 : -1969;
}

const DAY_FIELDS = [DAY_OF_MONTH, WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH, DAY_OF_YEAR, WEEK_OF_YEAR];

/** Which of the five ways to name a day was completed last. Those that count weeks need a weekday to be complete. */
function decidingField(order: readonly number[]): number {
  const weekday = order[DAY_OF_WEEK]!;
  let best = DAY_OF_MONTH;
  let bestRank = 0;
  for (const field of DAY_FIELDS) {
    const own = order[field]!;
    const alone = field === DAY_OF_MONTH || field === DAY_OF_YEAR;
    // The fraction settles ties between those that share the weekday, and ranks them when there is none.
    const rank = own && (alone ? own : weekday && Math.max(own, weekday)) + 1 - 1 / (own + 1);
    if (rank > bestRank) {
      best = field;
      bestRank = rank;
    }
  }
  return weekday && !bestRank ? DAY_OF_WEEK_IN_MONTH : best;
}
