import { DAY_MS, firstDayOf, floorMod, HOUR_MS, splitDay, splitTime } from '../days.js';
import { MAX_MILLIS } from '../zones/offsets.js';
import { utilInstant } from '../zones/wall-time.js';
import { astronomicalYear, latestEra } from './eras.js';
import { type FieldSet, isAssigned, setField } from './field-set.js';
import {
  AM_PM,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  DST_OFFSET,
  ERA,
  fieldAt,
  HOUR,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  MONTH,
  type Reckoning,
  SECOND,
  wallField,
  wallTimeAt,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  WEEK_YEAR,
  YEAR,
  ZONE_OFFSET,
} from './fields.js';
import { resolveDay } from './resolve-day.js';
import type { CalendarRules } from './rules.js';
import { firstWeekStart, weekOfYear, weekYear } from './weeks.js';

/** Fields that name no instant, with the one at fault. */
export interface Refusal {
  readonly field: number;
}

/**
 * The instant that Calendar makes of `fields`. Leniently, excess carries over: 32 January is 1 February. Strictly,
 * each field that was set must read back unchanged. An unknown era and a time outside Date's range are always refused.
 */
export function resolveFields(fields: FieldSet, reckoning: Reckoning, lenient: boolean): number | Refusal {
  const { values, order } = fields;
  const { zone, rules } = reckoning;
  if (order[WEEK_YEAR]! > order[YEAR]!) {
    const refusal = applyWeekYear(fields, rules, lenient);
    if (refusal) return refusal;
  }
  if (values[ERA]! < 0 || values[ERA]! > latestEra(rules)) return { field: ERA };

  const wall = resolveDay(fields, rules) * DAY_MS + resolveTimeOfDay(fields);
  if (!(Math.abs(wall) < MAX_MILLIS + DAY_MS)) return { field: YEAR };
  let millis = utilInstant(zone, wall);
  const ownOffset = isAssigned(fields, ZONE_OFFSET) || isAssigned(fields, DST_OFFSET);
  if (ownOffset) {
    const own = (field: number, value: number): number => (isAssigned(fields, field) ? values[field]! : value);
    // In a gap, the saving is the one that the wall time was read in.
    const standard = fieldAt(ZONE_OFFSET, millis, reckoning);
    millis = wall - own(ZONE_OFFSET, standard) - own(DST_OFFSET, wall - millis - standard);
  }
  if (Math.abs(millis) > MAX_MILLIS) return { field: YEAR };
  if (lenient) return millis;

  const time = ownOffset ? splitTime(wall, rules.changeDay) : wallTimeAt(millis, reckoning);
  const misread = SMALLEST_FIRST.find(
    (field) => isAssigned(fields, field) && values[field] !== wallField(field, time, rules),
  );
  if (misread !== undefined) return { field: misread };
  const isOutside = (field: number, fewestHours: number, mostHours: number): boolean =>
    isAssigned(fields, field) && (values[field]! < fewestHours * HOUR_MS || values[field]! > mostHours * HOUR_MS);
  if (isOutside(ZONE_OFFSET, -13, 14)) return { field: ZONE_OFFSET };
  return isOutside(DST_OFFSET, 0, 2) ? { field: DST_OFFSET } : millis;
}

/** An excess starts in the smaller field: 31 April is the fault of the day. */
const SMALLEST_FIRST = [
  MILLISECOND,
  SECOND,
  MINUTE,
  HOUR_OF_DAY,
  HOUR,
  AM_PM,
  DAY_OF_MONTH,
  DAY_OF_YEAR,
  DAY_OF_WEEK_IN_MONTH,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  DAY_OF_WEEK,
  MONTH,
  YEAR,
  ERA,
];

function resolveTimeOfDay({ values, order }: FieldSet): number {
  // The 12-hour clock wins over HOUR_OF_DAY only if it is complete, and was completed later.
  const halvesCompleted = order[HOUR] && order[AM_PM] ? Math.max(order[HOUR], order[AM_PM]) : 0;
  const isOfDay = order[HOUR_OF_DAY]! > 0 && order[HOUR_OF_DAY]! >= halvesCompleted;
  const hour = isOfDay ? values[HOUR_OF_DAY]! : values[AM_PM]! * 12 + values[HOUR]!;
  return ((hour * 60 + values[MINUTE]!) * 60 + values[SECOND]!) * 1000 + values[MILLISECOND]!;
}

function applyWeekYear(fields: FieldSet, rules: CalendarRules, lenient: boolean): Refusal | undefined {
  const { values, order } = fields;
  if (rules.type === 'japanese') {
    setField(fields, YEAR, values[WEEK_YEAR]!);
    return undefined;
  }
  const week = order[WEEK_OF_YEAR] ? values[WEEK_OF_YEAR]! : 1;
  const weekday = order[DAY_OF_WEEK] ? values[DAY_OF_WEEK]! : rules.firstDay;
  return setWeekDate(fields, rules, lenient, values[WEEK_YEAR]!, week, weekday);
}

/** Sets the era, year, month and day of a week date. */
export function setWeekDate(
  fields: FieldSet,
  rules: CalendarRules,
  lenient: boolean,
  year: number,
  week: number,
  weekday: number,
): Refusal | undefined {
  if (!lenient && (weekday < 1 || weekday > 7)) return { field: DAY_OF_WEEK };
  year = astronomicalYear(1, year, rules);
  const start = firstWeekStart(firstDayOf(year, 0, rules.changeDay), rules);
  const time = splitDay(start + (week - 1) * 7 + floorMod(weekday - rules.firstDay, 7), rules.changeDay);
  if (!lenient && (weekOfYear(time, rules) !== week || weekYear(time, rules) !== year)) return { field: WEEK_OF_YEAR };
  for (const field of [WEEK_OF_YEAR, ERA, YEAR, MONTH, DAY_OF_MONTH]) {
    setField(fields, field, wallField(field, time, rules));
  }
  return undefined;
}
