// Calendar.getInstance makes a GregorianCalendar, which extends Calendar, so the two share a module.
import { checkBoolean, checkInteger, checkString, cloneAs, hashString, outOfRange, wrongType } from '@x/base';
import type { LocaleLike } from '@x/locale';
import { resolveTag } from '@x/locale/internal';
import { calendarRulesOf } from '../data/calendar-rules.js';
import { type DateValue, toMillis } from '../moment.js';
import { clampMillis, MAX_MILLIS } from '../zone/offsets.js';
import { TimeZone, toTimeZone } from '../zone/time-zone.js';
import type { TimeZoneLike } from '../zone/zone.js';
import { CalendarConstants } from './constants.js';
import { DAY_MS, GREGORIAN_CHANGE, monthStart } from './days.js';
import { displayName, namedValues } from './display-names.js';
import { clearField, COMPUTED } from './field-set.js';
import {
  AM_PM,
  DAY_OF_MONTH,
  DST_OFFSET,
  fieldName,
  HOUR,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  MONTH,
  type Reckoning,
  SECOND,
  wallTimeAt,
  YEAR,
  ZONE_OFFSET,
} from './fields.js';
import { actualMaximum, actualMinimum, limitsOf } from './limits.js';
import { added, rolled } from './move.js';
import { setWeekDate } from './resolve.js';
import type { CalendarRules, CalendarType } from './rules.js';
import { CalendarState } from './state.js';
import { calendarWeekYear, weeksInWeekYear } from './weeks.js';

/** Java's `Calendar`: an instant that is read and changed through its fields. Months count from 0. */
export class Calendar extends CalendarConstants {
  /** @internal */
  state: CalendarState;

  protected constructor(zoneOrLocale?: TimeZoneLike | LocaleLike, locale?: LocaleLike) {
    super();
    const [zone, tag] = zoneAndTag(zoneOrLocale, locale);
    this.state = new CalendarState(zone, calendarRulesOf(tag));
  }

  /**
   * The locale's calendar, set to now: Buddhist for `th_TH`, Japanese for `ja_JP_JP` or `-u-ca-japanese`, and else
   * Gregorian. A lone string is a zone if it starts with a capital or a sign, and else a locale.
   */
  static getInstance(zoneOrLocale?: TimeZoneLike | LocaleLike, locale?: LocaleLike): Calendar {
    const calendar = new Calendar(zoneOrLocale, locale);
    const { state } = calendar;
    // Java's Buddhist calendar is a GregorianCalendar too.
    return state.rules.type === 'japanese' ? calendar : Object.assign(new GregorianCalendar(state.timeZone), { state });
  }

  static getAvailableCalendarTypes(): Set<CalendarType> {
    return new Set(['gregory', 'buddhist', 'japanese']);
  }

  /** @internal */
  get reckoning(): Reckoning {
    return this.state.reckoning;
  }

  getCalendarType(): CalendarType {
    return this.state.rules.type;
  }

  getTime(): Date {
    return new Date(this.state.millis);
  }

  setTime(date: DateValue): void {
    this.state.millis = toMillis(date);
  }

  getTimeInMillis(): number {
    return this.state.millis;
  }

  setTimeInMillis(millis: number): void {
    this.state.millis = toMillis(millis, 'millis');
  }

  /** @throws RangeError `INVALID_FIELD` when the calendar is not lenient and the fields that were set name no time. */
  get(field: number): number {
    return this.state.get(checkField(field));
  }

  /** Nothing is resolved until the next read, so several fields can be set in any order. */
  set(field: number, value: number): void;
  set(year: number, month: number, date: number): void;
  set(year: number, month: number, date: number, hourOfDay: number, minute: number, second?: number): void;
  set(...values: (number | undefined)[]): void {
    while (values.length > 2 && values.at(-1) === undefined) values.pop();
    const fields =
      values.length > 2 ? [YEAR, MONTH, DAY_OF_MONTH, HOUR_OF_DAY, MINUTE, SECOND] : [checkField(values.shift())];
    const move = fields.slice(0, values.length || 1).map((field, index) => {
      const value = values[index];
      checkInteger(fieldName(field), value);
      return [field, value] as const;
    });
    this.state.follow(move);
  }

  /** Unsets one field, or all. */
  clear(field?: number): void {
    if (field === undefined) return this.state.clear();
    checkField(field);
    clearField(this.state.edit(), field);
  }

  isSet(field: number): boolean {
    return this.state.isSet(checkField(field));
  }

  /** Carries into larger fields. A day that the new month lacks becomes its last. */
  add(field: number, amount: number): void {
    this.#move(added, field, amount);
  }

  /** Wraps around, leaving larger fields as they are. `true` is 1 and `false` is -1. */
  roll(field: number, amount: number | boolean): void {
    this.#move(rolled, field, typeof amount === 'boolean' ? +amount || -1 : amount);
  }

  #move(move: typeof added, field: number, amount: number): void {
    checkInteger('amount', amount);
    // Java quirk: any field can be moved by 0.
    if (!amount) return checkInteger('field', field);
    checkInteger('field', field, 0, MILLISECOND);
    const { state } = this;
    state.follow(move(state.millis, state.get(ZONE_OFFSET) + state.get(DST_OFFSET), field, amount, state.reckoning));
  }

  getMinimum(field: number): number {
    return limitsOf(checkField(field), this.state.rules)[0];
  }

  getGreatestMinimum(field: number): number {
    return limitsOf(checkField(field), this.state.rules)[1];
  }

  getLeastMaximum(field: number): number {
    return limitsOf(checkField(field), this.state.rules)[2];
  }

  getMaximum(field: number): number {
    return limitsOf(checkField(field), this.state.rules)[3];
  }

  getActualMinimum(field: number): number {
    return actualMinimum(checkField(field), wallTimeAt(this.state.peek(), this.reckoning), this.state.rules);
  }

  getActualMaximum(field: number): number {
    return actualMaximum(checkField(field), wallTimeAt(this.state.peek(), this.reckoning), this.state.rules);
  }

  /** The name of the era, month, weekday or half of the day, or `元` for a Japanese year 1; otherwise `null`. */
  getDisplayName(field: number, style: number, locale?: LocaleLike): string | null {
    return displayName(checkField(field), style, this.getCalendarType(), resolveTag(locale), () => this.get(field));
  }

  /** Each name of a field with its value; `null` where the field has no names, or they repeat. */
  getDisplayNames(field: number, style: number, locale?: LocaleLike): Map<string, number> | null {
    return namedValues(checkField(field), style, this.getCalendarType(), resolveTag(locale));
  }

  getTimeZone(): TimeZone {
    return this.state.timeZone;
  }

  setTimeZone(timeZone: TimeZoneLike): void {
    this.state.timeZone = toTimeZone(timeZone);
  }

  isLenient(): boolean {
    return this.state.lenient;
  }

  setLenient(lenient: boolean): void {
    checkBoolean('lenient', lenient);
    this.state.lenient = lenient;
  }

  getFirstDayOfWeek(): number {
    return this.state.rules.firstDay;
  }

  setFirstDayOfWeek(firstDay: number): void {
    checkInteger('firstDay', firstDay, 1, 7);
    this.state.amend({ firstDay });
  }

  getMinimalDaysInFirstWeek(): number {
    return this.state.rules.minimalDays;
  }

  setMinimalDaysInFirstWeek(minimalDays: number): void {
    checkInteger('minimalDays', minimalDays, 1, 7);
    this.state.amend({ minimalDays });
  }

  /** False for the Japanese calendar, whose three methods for week dates throw. */
  isWeekDateSupported(): boolean {
    return this.getCalendarType() !== 'japanese';
  }

  getWeekYear(): number {
    return calendarWeekYear(wallTimeAt(this.state.millis, this.reckoning), this.#weekRules());
  }

  getWeeksInWeekYear(): number {
    return weeksInWeekYear(wallTimeAt(this.state.peek(), this.reckoning), this.#weekRules());
  }

  setWeekDate(weekYear: number, weekOfYear: number, dayOfWeek: number): void {
    checkInteger('weekYear', weekYear);
    checkInteger('weekOfYear', weekOfYear);
    checkInteger('dayOfWeek', dayOfWeek, 1, 7);
    const rules = this.#weekRules();
    const state = this.state.clone();
    if (setWeekDate(state.edit(), rules, state.lenient, weekYear, weekOfYear, dayOfWeek)) {
      throw outOfRange('weekOfYear', `a week of ${weekYear}`, weekOfYear, 'INVALID_FIELD');
    }
    // Java resolves at once, and so finds any conflict with other fields here.
    state.get(YEAR);
    this.state = state;
  }

  #weekRules(): CalendarRules {
    if (this.isWeekDateSupported()) return this.state.rules;
    throw wrongType('The calendar', 'one with week dates', 'japanese', 'UNSUPPORTED_OPERATION');
  }

  /** -1, 0 or 1, by the instants alone. */
  compareTo(other: Calendar): number {
    if (!(other instanceof Calendar)) throw wrongType('other', 'a Calendar', other);
    return Math.sign(this.state.peek() - other.state.peek());
  }

  before(when: unknown): boolean {
    return when instanceof Calendar && this.compareTo(when) < 0;
  }

  after(when: unknown): boolean {
    return when instanceof Calendar && this.compareTo(when) > 0;
  }

  /** The same instant under the same settings. */
  equals(other: unknown): boolean {
    return (
      other instanceof Calendar &&
      other.state.describe() === this.state.describe() &&
      other.getTimeZone().equals(this.getTimeZone())
    );
  }

  hashCode(): number {
    return hashString(this.state.describe());
  }

  clone(): this {
    const copy = cloneAs(this, Calendar as unknown as new (zone: TimeZone) => Calendar, this.getTimeZone());
    copy.state = this.state.clone();
    return copy;
  }

  override toString(): string {
    return this.state.describe();
  }
}

/** Java's `GregorianCalendar`: Julian until the Gregorian change, which is 15 October 1582 unless it is moved. */
export class GregorianCalendar extends Calendar {
  static readonly BC = 0;
  static readonly AD = 1;

  /** Now. A lone string is a zone if it starts with a capital or a sign, and else a locale. */
  constructor(zoneOrLocale?: TimeZoneLike | LocaleLike, locale?: LocaleLike);
  /** A date and time in the default zone. */
  constructor(year: number, month: number, dayOfMonth: number, hourOfDay?: number, minute?: number, second?: number);
  constructor(...args: unknown[]) {
    const dated = typeof args[0] === 'number' || args[2] !== undefined;
    super(...((dated ? [] : args) as []));
    this.state.rules = { ...this.state.rules, type: 'gregory', changeDay: GREGORIAN_CHANGE };
    if (dated) {
      const [year, month, day, hour = 0, minute = 0, second = 0] = args as number[];
      this.clear();
      this.set(year!, month!, day!, hour, minute, second);
      // Java also fills the 12-hour clock, so that setting HOUR keeps the half of the day.
      const afternoon = +(hour >= 12 && hour < 24);
      const { values, order } = this.state.edit();
      [values[AM_PM], values[HOUR]] = [afternoon, hour - 12 * afternoon];
      order[AM_PM] = order[HOUR] = COMPUTED;
    }
  }

  /** The instant and zone of a `Temporal.ZonedDateTime`, in a purely Gregorian calendar with ISO weeks. */
  static from(value: { readonly epochMilliseconds: number; readonly timeZoneId: string }): GregorianCalendar {
    const millis = toMillis(value, 'value');
    checkString('value.timeZoneId', value.timeZoneId);
    const calendar = new GregorianCalendar(TimeZone.getTimeZone(value.timeZoneId));
    calendar.setGregorianChange(-MAX_MILLIS);
    calendar.state.amend({ firstDay: Calendar.MONDAY, minimalDays: 4 });
    calendar.setTime(millis);
    return calendar;
  }

  getGregorianChange(): Date {
    return new Date(this.state.change);
  }

  /** `new Date(-8.64e15)`, or `-Infinity`, gives a purely Gregorian calendar; their opposites, a purely Julian one. */
  setGregorianChange(date: DateValue): void {
    const change = toMillis(typeof date === 'number' ? clampMillis(date) : date);
    this.state.change = change;
    this.state.amend({ changeDay: Math.abs(change) < MAX_MILLIS ? Math.floor(change / DAY_MS) : change * Infinity });
  }

  /** `year` is astronomical: 4 BC is -3. */
  isLeapYear(year: number): boolean {
    checkInteger('year', year);
    const julian = monthStart(year, 2) <= this.state.rules.changeDay;
    return monthStart(year, 2, julian) - monthStart(year, 1, julian) > 28;
  }
}

function checkField(field: unknown): number {
  checkInteger('field', field, 0, DST_OFFSET);
  return field;
}

function zoneAndTag(first: TimeZoneLike | LocaleLike | undefined, locale: LocaleLike | undefined): [TimeZone, string] {
  const isZone =
    locale !== undefined || first instanceof TimeZone || (typeof first === 'string' && /^[A-Z+-]/.test(first));
  return [
    isZone && first !== undefined ? toTimeZone(first as TimeZoneLike) : TimeZone.getDefault(),
    resolveTag(isZone ? locale : (first as LocaleLike)),
  ];
}
