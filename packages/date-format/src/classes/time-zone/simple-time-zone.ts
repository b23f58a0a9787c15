import { checkBoolean, checkedString, checkIndex, checkInstance, checkInteger } from '@x/base';
import { DAY_MS, HOUR_MS } from '../../arithmetic/days.js';
import { longId, zoneOfId } from '../../arithmetic/zones/ids.js';
import type { Zone } from '../../arithmetic/zones/model.js';
import {
  type ChangeRule,
  checkRule,
  hasDaylight,
  NO_RULE,
  type Schedule,
  scheduledOffset,
  WALL_TIME,
} from '../../arithmetic/zones/simple-rules.js';
import { findZone } from '../../arithmetic/zones/zone.js';
import { offsetText } from '../../locale-data/zones/offset-text.js';
import { TimeZone } from './time-zone.js';

/**
 * Java's `SimpleTimeZone`: a zone whose offset, and whose one yearly rule of daylight saving, you give. A rule's day
 * and day of the week are read together:
 *
 * | Day | Day of the week | Means                               |
 * | --- | --------------- | ----------------------------------- |
 * | 15  | 0               | The 15th                            |
 * | 2   | `SUNDAY`        | The second Sunday; -1 is the last   |
 * | 8   | `-SUNDAY`       | The first Sunday on or after the 8th |
 * | -21 | `-SUNDAY`       | The last Sunday on or before the 21st |
 */
export class SimpleTimeZone extends TimeZone {
  static readonly WALL_TIME = 0;
  static readonly STANDARD_TIME = 1;
  static readonly UTC_TIME = 2;

  #schedule: Schedule;

  /** Without daylight saving. The id gives the zone its names, if the host knows it. */
  constructor(rawOffset: number, id: string);
  /** The times are milliseconds on the wall clock. The saving is an hour by default. */
  constructor(
    rawOffset: number,
    id: string,
    startMonth: number,
    startDay: number,
    startDayOfWeek: number,
    startTime: number,
    endMonth: number,
    endDay: number,
    endDayOfWeek: number,
    endTime: number,
    dstSavings?: number,
  );
  constructor(
    rawOffset: number,
    id: string,
    startMonth: number,
    startDay: number,
    startDayOfWeek: number,
    startTime: number,
    startTimeMode: number,
    endMonth: number,
    endDay: number,
    endDayOfWeek: number,
    endTime: number,
    endTimeMode: number,
    dstSavings: number,
  );
  constructor(rawOffset: number, id: string, ...rules: unknown[]) {
    checkInteger('rawOffset', rawOffset, -DAY_MS, DAY_MS);
    const schedule = { rawOffset, startYear: 0, ...rulesIn(rules) };
    super(checkedString('id', id), zoneOf(id, schedule));
    this.#schedule = schedule;
  }

  /** There is no daylight saving before this year. */
  setStartYear(year: number): void {
    checkInteger('year', year);
    this.#change({ startYear: year });
  }

  /** On a day of the month. */
  setStartRule(startMonth: number, startDay: number, startTime: number): void;
  /** With `after`, the weekday on or after the day of the month; when it is false, on or before. */
  setStartRule(startMonth: number, startDay: number, startDayOfWeek: number, startTime: number, after?: boolean): void;
  setStartRule(...args: unknown[]): void {
    this.#change({ start: ruleIn('start', args, this.#schedule.start) });
  }

  setEndRule(endMonth: number, endDay: number, endTime: number): void;
  setEndRule(endMonth: number, endDay: number, endDayOfWeek: number, endTime: number, after?: boolean): void;
  setEndRule(...args: unknown[]): void {
    this.#change({ end: ruleIn('end', args, this.#schedule.end) });
  }

  setDSTSavings(millisSavedDuringDST: number): void {
    this.#change({ saving: checkIndex('millisSavedDuringDST', millisSavedDuringDST, 1, DAY_MS) });
  }

  override setRawOffset(offsetMillis: number): void {
    this.#change({ rawOffset: checkIndex('offsetMillis', offsetMillis, -DAY_MS, DAY_MS) });
  }

  /** The names follow the id. */
  override setID(id: string): void {
    super.setID(id);
    this.#change({});
  }

  /** The zone of the id, whose rules are the host's and not these. @throws RangeError `UNKNOWN_TIME_ZONE` */
  override toZoneId(): string {
    return TimeZone.getTimeZone(this.getID()).toZoneId();
  }

  /** Only another `SimpleTimeZone` has. */
  override hasSameRules(other: TimeZone | null): boolean {
    if (other !== null) checkInstance('other', other, TimeZone, 'a TimeZone or null');
    return other instanceof SimpleTimeZone && rulesKey(other.#schedule) === rulesKey(this.#schedule);
  }

  override clone(): SimpleTimeZone {
    const copy = new SimpleTimeZone(0, this.getID());
    copy.#change(this.#schedule);
    return copy;
  }

  override toString(): string {
    return `SimpleTimeZone[id="${this.getID()}",rules=${rulesKey(this.#schedule)}]`;
  }

  #change(changes: Partial<Schedule>): void {
    this.#schedule = { ...this.#schedule, ...changes };
    this.zone = zoneOf(this.getID(), this.#schedule);
  }
}

/** A constructor's arguments after the id. */
function rulesIn(args: readonly unknown[]): Pick<Schedule, 'start' | 'end' | 'saving'> {
  if (args.length === 0) return { start: NO_RULE, end: NO_RULE, saving: HOUR_MS };
  const hasModes = args.length > 9;
  const ruleLength = hasModes ? 5 : 4;
  const ruleAt = (side: 'start' | 'end', index: number): ChangeRule => {
    const [month, day, dayOfWeek, time, mode] = args.slice(index);
    return checkRule(side, { month, day, dayOfWeek, time, timeMode: hasModes ? mode : WALL_TIME });
  };
  const [saving = hasModes ? undefined : HOUR_MS] = args.slice(2 * ruleLength);
  return {
    start: ruleAt('start', 0),
    end: ruleAt('end', ruleLength),
    saving: checkIndex('dstSavings', saving, 1, DAY_MS),
  };
}

/** A setter's arguments. As in Java, the time keeps the mode of the rule that it replaces. */
function ruleIn(side: 'start' | 'end', args: readonly unknown[], { timeMode }: ChangeRule): ChangeRule {
  const [month, day, dayOfWeek, time, after] = args;
  if (args.length < 4) return checkRule(side, { month, day, dayOfWeek: 0, time: args[2], timeMode });
  if (after === undefined) return checkRule(side, { month, day, dayOfWeek, time, timeMode });
  checkBoolean('after', after);
  checkInteger(`${side}Day`, day);
  checkInteger(`${side}DayOfWeek`, dayOfWeek);
  return checkRule(side, { month, day: after ? day : -day, dayOfWeek: -dayOfWeek, time, timeMode });
}

/** Where the host does not know the id, the zone goes by its offset, as a custom one does. */
function zoneOf(id: string, schedule: Schedule): Zone {
  const { rawOffset, saving } = schedule;
  const named = findZone(longId(id)) ? zoneOfId(id) : undefined;
  return {
    id: named?.id ?? `GMT${offsetText(rawOffset)}`,
    hostId: named?.hostId,
    offsetAt: (millis) => scheduledOffset(schedule, millis),
    schedule: { rawOffset, saving: hasDaylight(schedule) ? saving : 0 },
  };
}

/** Without daylight saving, only the offset counts. */
function rulesKey(schedule: Schedule): string {
  const { rawOffset, saving, startYear, start, end } = schedule;
  return JSON.stringify(hasDaylight(schedule) ? { rawOffset, saving, startYear, start, end } : { rawOffset });
}
