// Calendar.getInstance makes a GregorianCalendar, which extends Calendar, so the two share a module.
// What they compute is in state.ts and the files that it uses.
import { checkBoolean, checkInstance, checkInteger, checkString, cloneAs, hashString, refuseOtherCopy } from '@x/base';
import { availableLocales, type Locale, type LocaleLike, resolveTag } from '@x/locale';
import { GREGORIAN_CHANGE, isLeapYear } from '../../arithmetic/days.js';
import { actualMaximum, actualMinimum, limitsOf } from '../../arithmetic/fields/limits.js';
import { added, rolled } from '../../arithmetic/fields/move.js';
import type { CalendarType } from '../../arithmetic/fields/rules.js';
import { calendarWeekYear, weeksInWeekYear } from '../../arithmetic/fields/weeks.js';
import { type DateValue, toMillis } from '../../arithmetic/moment.js';
import { clampMillis } from '../../arithmetic/zones/offsets.js';
import type { TimeZoneLike } from '../../arithmetic/zones/zone.js';
import { TimeZone, toTimeZone } from '../time-zone/time-zone.js';
import { checkField, settingsIn, stateFor } from './arguments.js';
import { CalendarConstants } from './constants.js';
import { displayName, namedValues } from './display-names.js';
import { type CalendarInstant, instantAt } from './instant.js';
import type { CalendarState } from './state.js';

/** Java's `Calendar`: an instant that is read and changed through its fields. Months count from 0. */
export class Calendar extends CalendarConstants {
  /** @internal */
  state: CalendarState;

  protected constructor(zoneOrLocale?: TimeZoneLike | LocaleLike, locale?: LocaleLike) {
    super();
    this.state = stateFor(zoneOrLocale, locale);
  }

  /**
   * The locale's calendar, set to now: Buddhist for `th_TH`, Japanese for `ja_JP_JP` or `-u-ca-japanese`, and else
   * Gregorian. A lone string is a zone if it starts with a capital or a sign, and else a locale.
   */
  static getInstance(zoneOrLocale?: TimeZoneLike | LocaleLike, locale?: LocaleLike): Calendar {
    return Calendar.of(stateFor(zoneOrLocale, locale));
  }

  /** @internal Java's Buddhist calendar is a GregorianCalendar too. */
  static of(state: CalendarState): Calendar {
    const calendar = state.rules.type === 'japanese' ? new Calendar() : new GregorianCalendar();
    return Object.assign(calendar, { state });
  }

  static getAvailableLocales(): Locale[] {
    return availableLocales();
  }

  static getAvailableCalendarTypes(): Set<CalendarType> {
    return new Set(['gregory', 'buddhist', 'japanese']);
  }

  get [Symbol.toStringTag](): string {
    return 'Calendar';
  }

  getCalendarType(): CalendarType {
    return this.state.rules.type;
  }

  getTime(): Date {
    return new Date(this.state.millis);
  }

  toInstant(): CalendarInstant {
    return instantAt(this.state.millis);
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
    this.state.follow(settingsIn(values));
  }

  /** Unsets one field, or all. */
  clear(field?: number): void {
    if (field === undefined) return this.state.clear();
    this.state.clearField(checkField(field));
  }

  isSet(field: number): boolean {
    return this.state.isSet(checkField(field));
  }

  /** Carries into larger fields. A day that the new month lacks becomes its last. */
  add(field: number, amount: number): void {
    this.state.move(added, field, amount);
  }

  /** Wraps around, leaving larger fields as they are. `true` is 1 and `false` is -1. */
  roll(field: number, amount: number | boolean): void {
    if (typeof amount === 'boolean') this.state.move(rolled, field, amount ? 1 : -1);
    else this.state.move(rolled, field, amount);
  }

  getMinimum(field: number): number {
    return limitsOf(checkField(field), this.state.rules).minimum;
  }

  getGreatestMinimum(field: number): number {
    return limitsOf(checkField(field), this.state.rules).greatestMinimum;
  }

  getLeastMaximum(field: number): number {
    return limitsOf(checkField(field), this.state.rules).leastMaximum;
  }

  getMaximum(field: number): number {
    return limitsOf(checkField(field), this.state.rules).maximum;
  }

  getActualMinimum(field: number): number {
    return actualMinimum(checkField(field), this.state.peekTime(), this.state.rules);
  }

  getActualMaximum(field: number): number {
    return actualMaximum(checkField(field), this.state.peekTime(), this.state.rules);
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
    const rules = this.state.weekDateRules();
    return calendarWeekYear(this.state.time, rules);
  }

  getWeeksInWeekYear(): number {
    return weeksInWeekYear(this.state.peekTime(), this.state.weekDateRules());
  }

  setWeekDate(weekYear: number, weekOfYear: number, dayOfWeek: number): void {
    checkInteger('weekYear', weekYear);
    checkInteger('weekOfYear', weekOfYear);
    checkInteger('dayOfWeek', dayOfWeek, 1, 7);
    this.state = this.state.atWeekDate(weekYear, weekOfYear, dayOfWeek);
  }

  /** -1, 0 or 1, by the instants alone. */
  compareTo(other: Calendar): number {
    checkInstance('other', other, Calendar, 'a Calendar');
    return Math.sign(this.state.peek() - other.state.peek());
  }

  before(when: unknown): boolean {
    refuseOtherCopy('when', when, Calendar);
    return when instanceof Calendar && this.compareTo(when) < 0;
  }

  after(when: unknown): boolean {
    refuseOtherCopy('when', when, Calendar);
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
    const isDated = typeof args[0] === 'number' || args[2] !== undefined;
    super(...((isDated ? [] : args) as []));
    this.state.amend({ type: 'gregory', changeDay: GREGORIAN_CHANGE });
    if (!isDated) return;
    const [year, month, day, hour = 0, minute = 0, second = 0] = args as number[];
    this.clear();
    this.set(year!, month!, day!, hour, minute, second);
    this.state.implyHalfDay(hour);
  }

  /** The instant and zone of a `Temporal.ZonedDateTime`, in a purely Gregorian calendar with ISO weeks. */
  static from(value: { readonly epochMilliseconds: number; readonly timeZoneId: string }): GregorianCalendar {
    const millis = toMillis(value, 'value');
    checkString('value.timeZoneId', value.timeZoneId);
    const calendar = new GregorianCalendar(TimeZone.getTimeZone(value.timeZoneId));
    calendar.state.makeIso();
    calendar.setTime(millis);
    return calendar;
  }

  getGregorianChange(): Date {
    return new Date(this.state.change);
  }

  /** `new Date(-8.64e15)`, or `-Infinity`, gives a purely Gregorian calendar; their opposites, a purely Julian one. */
  setGregorianChange(date: DateValue): void {
    this.state.setChange(toMillis(typeof date === 'number' ? clampMillis(date) : date));
  }

  /** `year` is astronomical: 4 BC is -3. */
  isLeapYear(year: number): boolean {
    checkInteger('year', year);
    return isLeapYear(year, this.state.rules.changeDay);
  }
}
