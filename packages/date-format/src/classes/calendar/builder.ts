import { checkBoolean, checkInteger, checkString, checkValue, typeError } from '@x/base';
import { keywordOf, type LocaleLike, resolveTag } from '@x/locale';
import { toLocale } from '@x/locale/internal';
import { GREGORIAN_CHANGE, PROLEPTIC } from '../../arithmetic/days.js';
import {
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  MONTH,
  SECOND,
  WEEK_OF_YEAR,
  WEEK_YEAR,
  YEAR,
} from '../../arithmetic/fields/fields.js';
import type { Settings } from '../../arithmetic/fields/move.js';
import type { CalendarType, WeekRules } from '../../arithmetic/fields/rules.js';
import { type DateValue, toMillis } from '../../arithmetic/moment.js';
import { MAX_MILLIS } from '../../arithmetic/zones/offsets.js';
import type { TimeZoneLike } from '../../arithmetic/zones/zone.js';
import { calendarRulesOf } from '../../locale-data/dates/calendar-rules.js';
import { TimeZone, toTimeZone } from '../time-zone/time-zone.js';
import { checkField, checkSetting } from './arguments.js';
import { Calendar } from './calendar.js';
import { CalendarState } from './state.js';

const TYPES = ['gregory', 'buddhist', 'japanese', 'iso8601'];

/**
 * `Calendar.Builder`: makes a calendar from an instant or from fields, which exclude each other. What is not set is as
 * on 1 January 1970. Each setter gives the builder back.
 */
export class CalendarBuilder {
  #instant: number | undefined;
  #settings: Settings = [];
  #timeZone: TimeZone | undefined;
  #tag: string | undefined;
  #type: string | undefined;
  #week: WeekRules | undefined;
  #lenient = true;

  setInstant(instant: DateValue): this {
    const millis = toMillis(instant, 'instant');
    if (this.#settings.length > 0) throw illegalState('Found an instant after fields were set');
    this.#instant = millis;
    return this;
  }

  /** The value is checked against the other fields by `build`. */
  set(field: number, value: number): this {
    return this.setFields(field, value);
  }

  /** A field, its value, the next field, and so on. */
  setFields(...fieldValuePairs: readonly number[]): this {
    const { length } = fieldValuePairs;
    checkValue(length % 2 === 0, 'The length of fieldValuePairs', 'even', length);
    const settings = Array.from({ length: length / 2 }, (_, pair) =>
      checkSetting(checkField(fieldValuePairs[2 * pair]), fieldValuePairs[2 * pair + 1]),
    );
    return this.#add(settings);
  }

  /** `month` counts from 0. */
  setDate(year: number, month: number, dayOfMonth: number): this {
    return this.setFields(YEAR, year, MONTH, month, DAY_OF_MONTH, dayOfMonth);
  }

  setTimeOfDay(hourOfDay: number, minute: number, second: number, millis = 0): this {
    return this.setFields(HOUR_OF_DAY, hourOfDay, MINUTE, minute, SECOND, second, MILLISECOND, millis);
  }

  setWeekDate(weekYear: number, weekOfYear: number, dayOfWeek: number): this {
    // Java quirk: a week date replaces an instant, where other fields are refused.
    this.#instant = undefined;
    return this.#add([
      checkSetting(WEEK_YEAR, weekYear),
      checkSetting(WEEK_OF_YEAR, weekOfYear),
      checkSetting(DAY_OF_WEEK, dayOfWeek),
    ]);
  }

  setTimeZone(timeZone: TimeZoneLike): this {
    this.#timeZone = toTimeZone(timeZone);
    return this;
  }

  setLenient(lenient: boolean): this {
    checkBoolean('lenient', lenient);
    this.#lenient = lenient;
    return this;
  }

  /** It wins over the locale's, and can be chosen once. `iso8601` is Gregorian for all time, with ISO weeks. */
  setCalendarType(type: CalendarType | 'gregorian' | 'iso8601'): this {
    checkString('type', type);
    const name = checkType(type === 'gregorian' ? 'gregory' : type);
    if (name !== (this.#type ?? name)) throw illegalState(`Found the calendar type ${name} after ${this.#type}`);
    this.#type = name;
    return this;
  }

  /** It gives the calendar type and the weeks, unless they are set. */
  setLocale(locale: LocaleLike): this {
    this.#tag = resolveTag(toLocale(locale));
    return this;
  }

  setWeekDefinition(firstDayOfWeek: number, minimalDaysInFirstWeek: number): this {
    checkInteger('firstDayOfWeek', firstDayOfWeek, 1, 7);
    checkInteger('minimalDaysInFirstWeek', minimalDaysInFirstWeek, 1, 7);
    this.#week = { firstDay: firstDayOfWeek, minimalDays: minimalDaysInFirstWeek };
    return this;
  }

  /** @throws RangeError `INVALID_FIELD` when it is not lenient and the fields name no time. */
  build(): Calendar {
    return Calendar.of(this.#buildState());
  }

  #buildState(): CalendarState {
    const state = this.#emptyState();
    if (this.#instant !== undefined) {
      state.millis = this.#instant;
      return state;
    }
    state.clear();
    // Java quirk: an ISO calendar starts with all the fields of 1 January 1970 worked out.
    if (state.change === -MAX_MILLIS) state.get(YEAR);
    if (this.#settings.length === 0) return state;
    state.follow(this.#settings);
    const { order, values } = state.edit();
    if (order[WEEK_YEAR]! > order[YEAR]!) {
      checkValue(state.rules.type !== 'japanese', 'The calendar', 'one with week dates', state.rules.type);
      checkInteger('DAY_OF_WEEK', values[DAY_OF_WEEK], 1, 7);
    }
    // As in Java, fields that name no time are refused here.
    state.get(YEAR);
    return state;
  }

  #emptyState(): CalendarState {
    const tag = this.#tag ?? resolveTag();
    const state = new CalendarState(this.#timeZone ?? TimeZone.getDefault(), calendarRulesOf(tag));
    const type = this.#type ?? checkType(keywordOf(tag, 'ca') ?? state.rules.type);
    state.lenient = this.#lenient;
    if (type === 'iso8601') {
      state.makeIso();
    } else {
      const changeDay = type === 'japanese' ? PROLEPTIC : GREGORIAN_CHANGE;
      state.amend({ type: type as CalendarType, changeDay, ...this.#week });
    }
    return state;
  }

  #add(settings: Settings): this {
    if (this.#instant !== undefined) throw illegalState('Found a field after the instant was set');
    // Of a field that is set twice only the later counts, so the list stays short.
    const earlier = this.#settings.filter(([field]) => settings.every(([other]) => other !== field));
    this.#settings = [...earlier, ...settings];
    return this;
  }
}

function checkType(type: string): string {
  checkValue(TYPES.includes(type), 'The calendar type', TYPES.join(' or '), type);
  return type;
}

function illegalState(message: string): TypeError {
  return typeError(message, 'ILLEGAL_STATE');
}
