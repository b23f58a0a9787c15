// Calendar's date fields in a CalendarSystem: from a day, and back to one.
import { type CalendarSystem, eraOn, yearFromEra, yearInEra } from './calendars/system.js';
import { splitDay } from './days.js';
import { clearField, copyFields, type FieldSet, isAssigned, setField } from './fields/field-set.js';
import {
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  ERA,
  MONTH,
  wallField,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  WEEK_YEAR,
  YEAR,
} from './fields/fields.js';
import type { Refusal } from './fields/resolve.js';
import type { CalendarRules } from './fields/rules.js';
import { decidingDayOf, weekSince } from './fields/weeks.js';

/** An excess starts in the smaller field: day 31 of a month of 30 is the fault of the day. */
const DATE_FIELDS = [
  DAY_OF_MONTH,
  DAY_OF_YEAR,
  DAY_OF_WEEK_IN_MONTH,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  DAY_OF_WEEK,
  MONTH,
  WEEK_YEAR,
  YEAR,
  ERA,
];

/** In any calendar, a `Date` ends before it. */
const YEAR_BEYOND_DATE = 300_000;

export function isDateField(field: number): boolean {
  return DATE_FIELDS.includes(field);
}

/** The value of a date field on a day. `rules` give the weeks and the first Gregorian day. */
export function systemField(field: number, epochDay: number, system: CalendarSystem, rules: CalendarRules): number {
  const { changeDay } = rules;
  const isOfWeek = field === WEEK_YEAR || field === WEEK_OF_YEAR;
  const counted = isOfWeek ? decidingDayOf(epochDay, rules) : epochDay;
  const { year, month, day } = system.dateOf(counted, changeDay);
  switch (field) {
    case ERA:
      return eraOn(system, epochDay);
    case YEAR:
    case WEEK_YEAR:
      return yearInEra(system.eras[eraOn(system, epochDay)]!, year);
    case MONTH:
      return month;
    case DAY_OF_MONTH:
      return day;
    case DAY_OF_YEAR:
      return counted - system.dayOf(year, 0, 1, changeDay) + 1;
    case WEEK_OF_YEAR:
      return Math.floor((counted - system.dayOf(year, 0, 1, changeDay)) / 7) + 1;
    case WEEK_OF_MONTH:
      return weekSince(system.dayOf(year, month, 1, changeDay), epochDay, rules);
    case DAY_OF_WEEK_IN_MONTH:
      return Math.ceil(day / 7);
    default:
      return splitDay(epochDay, changeDay).weekday + 1;
  }
}

/** The same fields with the Gregorian date in place of the system's. Strictly, each must read back unchanged. */
export function toGregorianFields(
  fields: FieldSet,
  system: CalendarSystem,
  rules: CalendarRules,
  lenient: boolean,
): FieldSet | Refusal {
  const given = DATE_FIELDS.filter((field) => isAssigned(fields, field));
  const misfitOn = (day: number): number | undefined =>
    given.find((field) => systemField(field, day, system, rules) !== fields.values[field]);

  const year = yearOf(fields, system, rules);
  if (!(Math.abs(year) < YEAR_BEYOND_DATE)) return { field: YEAR };
  const [first, end] = daysToTry(fields, year, system, rules);
  let day = first;
  while (day < end && misfitOn(day) !== undefined) day++;
  if (day === end) {
    // Leniently, excess carries over, as in Calendar.
    if (!lenient || end > first + 1) return { field: misfitOn(first)! };
    day = first;
  }

  const gregorian = copyFields(fields);
  const time = splitDay(day, rules.changeDay);
  for (const field of given) clearField(gregorian, field);
  for (const field of [ERA, YEAR, MONTH, DAY_OF_MONTH]) setField(gregorian, field, wallField(field, time, rules));
  return gregorian;
}

/** Without an era it is in the latest, and without a year it is the one that holds 1 January 1970. */
function yearOf(fields: FieldSet, system: CalendarSystem, { changeDay }: CalendarRules): number {
  const yearField = [YEAR, WEEK_YEAR].find((field) => isAssigned(fields, field));
  if (yearField === undefined) return system.dateOf(0, changeDay).year;
  const era = system.eras.at(isAssigned(fields, ERA) ? fields.values[ERA]! : -1)!;
  return yearFromEra(era, fields.values[yearField]!);
}

/** A day of the month or of the year names one day. Weeks and weekdays are looked for. */
function daysToTry(
  fields: FieldSet,
  year: number,
  system: CalendarSystem,
  { changeDay }: CalendarRules,
): [first: number, end: number] {
  const { values } = fields;
  const has = (field: number): boolean => isAssigned(fields, field);
  const dayOf = (month: number, day: number): number => system.dayOf(year, month, day, changeDay);
  const only = (day: number): [number, number] => [day, day + 1];

  if (has(DAY_OF_YEAR)) return only(dayOf(0, 1) + values[DAY_OF_YEAR]! - 1);
  if (has(DAY_OF_MONTH) && (has(YEAR) || !has(WEEK_YEAR))) return only(dayOf(values[MONTH]!, values[DAY_OF_MONTH]!));
  // A week year reaches some days into its neighbours.
  if (has(WEEK_YEAR) && !has(YEAR)) return [dayOf(0, 1) - 6, dayOf(12, 1) + 6];
  const hasWeek = [WEEK_OF_YEAR, WEEK_OF_MONTH, DAY_OF_WEEK, DAY_OF_WEEK_IN_MONTH].some(has);
  return hasWeek ? [dayOf(0, 1), dayOf(12, 1)] : only(dayOf(values[MONTH]!, 1));
}
