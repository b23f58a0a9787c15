// The checks of what Calendar and its builder are given.
import { checkInteger, refuseOtherCopy } from '@x/base';
import { type LocaleLike, resolveTag } from '@x/locale';
import {
  DAY_OF_MONTH,
  DST_OFFSET,
  fieldName,
  HOUR_OF_DAY,
  MINUTE,
  MONTH,
  SECOND,
  YEAR,
} from '../../arithmetic/fields/fields.js';
import type { Settings } from '../../arithmetic/fields/move.js';
import type { TimeZoneLike } from '../../arithmetic/zones/zone.js';
import { calendarRulesOf } from '../../locale-data/dates/calendar-rules.js';
import { TimeZone, toTimeZone } from '../time-zone/time-zone.js';
import { CalendarState } from './state.js';

const DATE_AND_TIME = [YEAR, MONTH, DAY_OF_MONTH, HOUR_OF_DAY, MINUTE, SECOND];

export function checkField(field: unknown): number {
  checkInteger('field', field, 0, DST_OFFSET);
  return field;
}

export function checkSetting(field: number, value: unknown): Settings[number] {
  checkInteger(fieldName(field), value);
  return [field, value];
}

/** The arguments of `set`: a field and its value, or a date and perhaps a time. */
export function settingsIn(args: readonly unknown[]): Settings {
  const count = args.findLastIndex((arg) => arg !== undefined) + 1;
  if (count <= 2) return [checkSetting(checkField(args[0]), args[1])];
  return DATE_AND_TIME.slice(0, count).map((field, index) => checkSetting(field, args[index]));
}

/** Now, for a zone, a locale or both. A lone string is a zone if it starts with a capital or a sign. */
export function stateFor(first: TimeZoneLike | LocaleLike | undefined, locale: LocaleLike | undefined): CalendarState {
  refuseOtherCopy('timeZone', first, TimeZone);
  const looksLikeZone = first instanceof TimeZone || (typeof first === 'string' && /^[A-Z+-]/.test(first));
  const isLocaleAlone = locale === undefined && !looksLikeZone;
  const zone = isLocaleAlone || first === undefined ? TimeZone.getDefault() : toTimeZone(first as TimeZoneLike);
  return new CalendarState(zone, calendarRulesOf(resolveTag(isLocaleAlone ? (first as LocaleLike) : locale)));
}
