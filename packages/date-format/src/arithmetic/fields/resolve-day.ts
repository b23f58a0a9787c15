import { firstDayOf, monthStart, weekdayOnOrAfter } from '../days.js';
import { astronomicalYear, JAPANESE_ERAS, latestEra } from './eras.js';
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
  const weekday = order[DAY_OF_WEEK] ? values[DAY_OF_WEEK]! : rules.firstDay;
  if (field !== DAY_OF_WEEK_IN_MONTH) return weekdayOnOrAfter(firstWeekStart(start, rules), weekday) + (value - 1) * 7;
  // -1 is the last such weekday of the month.
  if (value < 0) return weekdayOnOrAfter(firstDayOf(year, month + 1, change), weekday) + value * 7;
  return weekdayOnOrAfter(start, weekday) + (value - 1) * 7;
}

/** A date that the change of calendar skipped is read as Julian: 10 October 1582 is the 20th. */
export function dayOf(year: number, month: number, day: number, changeDay: number): number {
  const gregorian = monthStart(year, month) + day - 1;
  // Java stays Julian for a year before the change, however far the excess carries.
  return Math.min(gregorian, monthStart(year + 1, 0)) < changeDay ? monthStart(year, month, true) + day - 1 : gregorian;
}

function eraIn({ values, order }: FieldSet, rules: CalendarRules): number {
  return order[ERA] ? values[ERA]! : latestEra(rules);
}

function resolveYear(fields: FieldSet, rules: CalendarRules): number {
  const era = eraIn(fields, rules);
  if (fields.order[YEAR]) return astronomicalYear(era, fields.values[YEAR]!, rules);
  if (rules.type === 'japanese') return fields.order[ERA] ? astronomicalYear(era, 1, rules) : 1970;
  // 1970 AD or BC.
  return era ? 1970 : 1 - 1970;
}

const DAY_FIELDS = [DAY_OF_MONTH, WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH, DAY_OF_YEAR, WEEK_OF_YEAR];

/** Which of the five ways to name a day was completed last. Those that count weeks need a weekday to be complete. */
function decidingField(order: readonly number[]): number {
  const weekday = order[DAY_OF_WEEK]!;
  let best = { field: weekday ? DAY_OF_WEEK_IN_MONTH : DAY_OF_MONTH, completed: 0, own: 0 };
  for (const field of DAY_FIELDS) {
    const own = order[field]!;
    if (own === 0) continue;
    const needsWeekday = field !== DAY_OF_MONTH && field !== DAY_OF_YEAR;
    const withWeekday = weekday ? Math.max(own, weekday) : 0;
    const completed = needsWeekday ? withWeekday : own;
    // Of those that the weekday completed together, or that all lack it, the one that was set last wins.
    if (completed > best.completed || (completed === best.completed && own > best.own))
      best = { field, completed, own };
  }
  return best.field;
}
