import { outOfRange } from '@x/format/internal';
import type { TimeZone } from '../zone/time-zone.js';
import { toMillis } from '../moment.js';
import { DAY_MS, GREGORIAN_CHANGE } from './days.js';
import { COMPUTED, copyFields, emptyFields, type FieldSet, setField } from './field-set.js';
import { DST_OFFSET, fieldName, type Reckoning, wallField, wallTimeAt, ZONE_OFFSET } from './fields.js';
import type { Move } from './move.js';
import { resolveFields } from './resolve.js';
import type { CalendarRules } from './rules.js';

/** What a Calendar holds: an instant, or fields that were changed since and that resolve when next read. */
export class CalendarState {
  lenient = true;
  rules: CalendarRules;
  timeZone: TimeZone;
  /** The Gregorian change as it was set. `rules` has its day. */
  change: number = GREGORIAN_CHANGE * DAY_MS;
  #millis = Date.now();
  #pending: FieldSet | undefined;

  constructor(timeZone: TimeZone, rules: CalendarRules) {
    this.timeZone = timeZone;
    this.rules = rules;
  }

  get reckoning(): Reckoning {
    return { zone: this.timeZone.zone, rules: this.rules };
  }

  get millis(): number {
    if (this.#pending) {
      const result = resolveFields(this.#pending, this.reckoning, this.lenient);
      if (typeof result !== 'number') {
        const { field } = result;
        throw outOfRange(fieldName(field), 'valid with the other fields', this.#pending.values[field], 'INVALID_FIELD');
      }
      this.millis = result;
    }
    return this.#millis;
  }

  set millis(millis: number) {
    this.#millis = toMillis(millis, 'time');
    this.#pending = undefined;
  }

  /** The fields, to be changed. */
  edit(): FieldSet {
    if (!this.#pending) {
      const { values, order } = (this.#pending = emptyFields());
      const time = wallTimeAt(this.#millis, this.reckoning);
      for (let field = 0; field < ZONE_OFFSET; field++) values[field] = wallField(field, time, this.rules);
      order.fill(COMPUTED, 0, DST_OFFSET + 1);
    }
    return this.#pending;
  }

  amend(rules: Partial<CalendarRules>): void {
    this.rules = { ...this.rules, ...rules };
  }

  clear(): void {
    this.#pending = emptyFields();
  }

  isSet(field: number): boolean {
    return this.#pending?.order[field] !== 0;
  }

  follow(move: Move): void {
    if (typeof move === 'number') this.millis = move;
    else for (const [field, value] of move) setField(this.edit(), field, value);
  }

  clone(): CalendarState {
    const copy = new CalendarState(this.timeZone.clone(), this.rules);
    copy.lenient = this.lenient;
    copy.change = this.change;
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
    const copy = this.clone();
    copy.lenient = true;
    return copy.millis;
  }
}
