import { outOfRange } from '@x/base';
import type { TimeZone } from '../zone/time-zone.js';
import { toMillis } from '../moment.js';
import { DAY_MS, GREGORIAN_CHANGE, splitTime } from './days.js';
import { COMPUTED, copyFields, emptyFields, type FieldSet, setField } from './field-set.js';
import { DST_OFFSET, fieldAt, fieldName, type Reckoning, wallField, ZONE_OFFSET } from './fields.js';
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
  /** By field: the offsets that were set by hand, in which the fields read until the next change. */
  #ownOffsets: readonly (number | undefined)[] | undefined;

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
      const { values, order } = this.#pending;
      this.millis = result;
      this.#ownOffsets = values.map((value, field) => (order[field]! > COMPUTED ? value : undefined));
    }
    return this.#millis;
  }

  set millis(millis: number) {
    this.#millis = toMillis(millis, 'time');
    this.#pending = this.#ownOffsets = undefined;
  }

  get(field: number): number {
    const { millis, reckoning } = this;
    const offset = (part: number): number => this.#ownOffsets?.[part] ?? fieldAt(part, millis, reckoning);
    if (field >= ZONE_OFFSET) return offset(field);
    if ((this.#ownOffsets?.[ZONE_OFFSET] ?? this.#ownOffsets?.[DST_OFFSET]) === undefined)
      return fieldAt(field, millis, reckoning);
    return wallField(
      field,
      splitTime(millis + offset(ZONE_OFFSET) + offset(DST_OFFSET), this.rules.changeDay),
      this.rules,
    );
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
    copy.#ownOffsets = this.#ownOffsets;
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
