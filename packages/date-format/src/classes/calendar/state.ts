import { checkInteger, outOfRange, wrongType } from '@x/base';
import { DAY_MS, GREGORIAN_CHANGE, splitTime, type WallTime } from '../../arithmetic/days.js';
import {
  clearField,
  COMPUTED,
  copyFields,
  emptyFields,
  type FieldSet,
  isAssigned,
  setField,
} from '../../arithmetic/fields/field-set.js';
import {
  AM_PM,
  DST_OFFSET,
  fieldAt,
  fieldName,
  HOUR,
  MILLISECOND,
  type Reckoning,
  wallField,
  wallTimeAt,
  YEAR,
  ZONE_OFFSET,
} from '../../arithmetic/fields/fields.js';
import type { added, Move } from '../../arithmetic/fields/move.js';
import { resolveFields, setWeekDate } from '../../arithmetic/fields/resolve.js';
import type { CalendarRules } from '../../arithmetic/fields/rules.js';
import { toMillis } from '../../arithmetic/moment.js';
import { MAX_MILLIS } from '../../arithmetic/zones/offsets.js';
import type { TimeZone } from '../time-zone/time-zone.js';

/** What a Calendar holds: an instant, or fields that were changed since and that resolve when next read. */
export class CalendarState {
  lenient = true;
  rules: CalendarRules;
  timeZone: TimeZone;
  /** The Gregorian change as it was set. `rules` has its day. */
  change: number = GREGORIAN_CHANGE * DAY_MS;
  #millis = Date.now();
  #pending: FieldSet | undefined;
  /** The fields that were last resolved, if an offset was set by hand in them. It holds until the next change. */
  #withOwnOffset: FieldSet | undefined;

  constructor(timeZone: TimeZone, rules: CalendarRules) {
    this.timeZone = timeZone;
    this.rules = rules;
  }

  get reckoning(): Reckoning {
    return { zone: this.timeZone.zone, rules: this.rules };
  }

  get millis(): number {
    const fields = this.#pending;
    if (fields) {
      const result = resolveFields(fields, this.reckoning, this.lenient);
      if (typeof result !== 'number') {
        const { field } = result;
        throw outOfRange(fieldName(field), 'valid with the other fields', fields.values[field], 'INVALID_FIELD');
      }
      this.millis = result;
      if (isAssigned(fields, ZONE_OFFSET) || isAssigned(fields, DST_OFFSET)) this.#withOwnOffset = fields;
    }
    return this.#millis;
  }

  set millis(millis: number) {
    this.#millis = toMillis(millis, 'time');
    this.#pending = undefined;
    this.#withOwnOffset = undefined;
  }

  /** The instant on the zone's wall clock. */
  get time(): WallTime {
    return wallTimeAt(this.millis, this.reckoning);
  }

  get(field: number): number {
    const { millis, reckoning } = this;
    const own = this.#withOwnOffset;
    if (!own) return fieldAt(field, millis, reckoning);
    const offset = (part: number): number =>
      isAssigned(own, part) ? own.values[part]! : fieldAt(part, millis, reckoning);
    if (field >= ZONE_OFFSET) return offset(field);
    const time = splitTime(millis + offset(ZONE_OFFSET) + offset(DST_OFFSET), this.rules.changeDay);
    return wallField(field, time, this.rules);
  }

  /** The fields, to be changed. */
  edit(): FieldSet {
    if (!this.#pending) {
      const fields = emptyFields();
      for (let field = 0; field < ZONE_OFFSET; field++) fields.values[field] = this.get(field);
      fields.order.fill(COMPUTED, 0, DST_OFFSET + 1);
      this.#pending = fields;
    }
    return this.#pending;
  }

  amend(rules: Partial<CalendarRules>): void {
    this.rules = { ...this.rules, ...rules };
  }

  /** The ends of Date's range stand for never and always. */
  setChange(change: number): void {
    this.change = change;
    this.amend({ changeDay: Math.abs(change) < MAX_MILLIS ? Math.floor(change / DAY_MS) : change * Infinity });
  }

  /** Gregorian for all time, with weeks that start on Monday and belong to the year of their Thursday. */
  makeIso(): void {
    this.setChange(-MAX_MILLIS);
    this.amend({ type: 'gregory', firstDay: 2, minimalDays: 4 });
  }

  clear(): void {
    this.#pending = emptyFields();
  }

  clearField(field: number): void {
    clearField(this.edit(), field);
  }

  isSet(field: number): boolean {
    return this.#pending?.order[field] !== 0;
  }

  follow(move: Move): void {
    if (typeof move === 'number') this.millis = move;
    else for (const [field, value] of move) setField(this.edit(), field, value);
  }

  /** Adds or rolls. */
  move(how: typeof added, field: number, amount: number): void {
    checkInteger('amount', amount);
    // Java quirk: any field can be moved by 0.
    if (amount === 0) return checkInteger('field', field);
    checkInteger('field', field, 0, MILLISECOND);
    this.follow(how(this.millis, this.get(ZONE_OFFSET) + this.get(DST_OFFSET), field, amount, this.reckoning));
  }

  /** Fills the 12-hour clock without setting it, so that setting `HOUR` later keeps the half of the day. */
  implyHalfDay(hourOfDay: number): void {
    const { values, order } = this.edit();
    const isAfternoon = hourOfDay >= 12 && hourOfDay < 24;
    values[AM_PM] = isAfternoon ? 1 : 0;
    values[HOUR] = isAfternoon ? hourOfDay - 12 : hourOfDay;
    order[AM_PM] = COMPUTED;
    order[HOUR] = COMPUTED;
  }

  /** The rules, for what the Japanese calendar cannot do. */
  weekDateRules(): CalendarRules {
    if (this.rules.type !== 'japanese') return this.rules;
    throw wrongType('The calendar', 'one with week dates', 'japanese', 'UNSUPPORTED_OPERATION');
  }

  /** A copy on another day, so that this one stays as it is if that is refused. */
  atWeekDate(weekYear: number, weekOfYear: number, dayOfWeek: number): CalendarState {
    const copy = this.clone();
    if (setWeekDate(copy.edit(), this.weekDateRules(), this.lenient, weekYear, weekOfYear, dayOfWeek)) {
      throw outOfRange('weekOfYear', `a week of ${weekYear}`, weekOfYear, 'INVALID_FIELD');
    }
    // Java resolves at once, and so finds any conflict with other fields here.
    copy.get(YEAR);
    copy.timeZone = this.timeZone;
    return copy;
  }

  clone(): CalendarState {
    const copy = new CalendarState(this.timeZone.clone(), this.rules);
    copy.lenient = this.lenient;
    copy.change = this.change;
    copy.#withOwnOffset = this.#withOwnOffset;
    copy.#millis = this.#millis;
    copy.#pending = this.#pending && copyFields(this.#pending);
    return copy;
  }

  /** All that tells two calendars apart, but for the zone's rules. */
  describe(): string {
    const { type, firstDay, minimalDays } = this.rules;
    return (
      `Calendar[type=${type},time=${this.peek()},zone=${this.timeZone.getID()},lenient=${this.lenient},` +
      `firstDayOfWeek=${firstDay},minimalDaysInFirstWeek=${minimalDays},gregorianChange=${this.change}]`
    );
  }

  /** The instant, without resolving this object's fields or refusing any. */
  peek(): number {
    if (!this.#pending) return this.#millis;
    const copy = this.clone();
    copy.lenient = true;
    return copy.millis;
  }

  /** {@link peek} on the wall clock. */
  peekTime(): WallTime {
    return wallTimeAt(this.peek(), this.reckoning);
  }
}
