import { checkBoolean, checkInstance, checkInteger, checkString, hashString, invalidateCaches } from '@x/base';
import { type LocaleLike, resolveTag } from '@x/locale';
import { DAY_MS, GREGORIAN_CHANGE } from '../../arithmetic/days.js';
import { dayOf } from '../../arithmetic/fields/resolve-day.js';
import { type DateValue, toMillis } from '../../arithmetic/moment.js';
import { isDaylight, latestSaving } from '../../arithmetic/zones/daylight.js';
import { setDefaultZone } from '../../arithmetic/zones/default.js';
import { availableIds, zoneOfId } from '../../arithmetic/zones/ids.js';
import { rawOffset, resolveZone, type TimeZoneLike, utilOffset, type Zone } from '../../arithmetic/zones/zone.js';
import { zoneName } from '../../locale-data/zones/names.js';
import { isCustomZone, offsetText } from '../../locale-data/zones/offset-text.js';

/** Java's `TimeZone`. Offsets are in milliseconds, and come from the host's tz database. */
export class TimeZone {
  static readonly SHORT = 0;
  static readonly LONG = 1;

  #id: string;
  /** @internal */
  zone: Zone;

  protected constructor(id: string, zone: Zone) {
    this.#id = id;
    this.zone = zone;
  }

  /**
   * The zone of an IANA id, of one of Java's three-letter ids, or of an offset such as `GMT-8`.
   * @throws RangeError `UNKNOWN_TIME_ZONE`, where Java would silently use GMT.
   */
  static getTimeZone(id: string): TimeZone {
    checkString('id', id);
    const zone = zoneOfId(id);
    return new TimeZone(zone.hostId ? id : zone.id, zone);
  }

  /** Sorted, with the three-letter ids last. Most outdated aliases, such as `US/Pacific`, work without being listed. */
  static getAvailableIDs(rawOffsetMillis?: number): string[] {
    if (rawOffsetMillis === undefined) return availableIds();
    checkInteger('rawOffsetMillis', rawOffsetMillis);
    return availableIds().filter((id) => rawOffset(zoneOfId(id)) === rawOffsetMillis);
  }

  static getDefault(): TimeZone {
    const zone = resolveZone();
    return chosenDefault?.clone() ?? new TimeZone(zone.id, zone);
  }

  /** Sets the zone of formats and calendars that are made from now on. `null` brings back the host's. */
  static setDefault(timeZone: TimeZoneLike | null): void {
    chosenDefault = timeZone === null ? undefined : toTimeZone(timeZone).clone();
    setDefaultZone(chosenDefault?.zone);
    invalidateCaches();
  }

  get [Symbol.toStringTag](): string {
    return 'TimeZone';
  }

  getID(): string {
    return this.#id;
  }

  /** Changes the id alone: the offsets and names stay. */
  setID(id: string): void {
    checkString('id', id);
    this.#id = id;
  }

  /** The id as Intl and Temporal take it: `America/Los_Angeles` for `PST`, and `+05:45` for `GMT+05:45`. */
  toZoneId(): string {
    return this.zone.id.replace(/^GMT(?=[+-])/, '');
  }

  /** The offset from UTC at an instant, daylight saving included. */
  getOffset(date: DateValue): number;
  /** The offset at a date and time of day in local standard time. */
  getOffset(era: number, year: number, month: number, day: number, dayOfWeek: number, milliseconds: number): number;
  getOffset(date: DateValue, year?: number, month?: number, day?: number, weekday?: number, time?: number): number {
    if (year === undefined && time === undefined) return utilOffset(this.zone, toMillis(date));
    checkInteger('era', date, 0, 1);
    checkInteger('year', year);
    checkInteger('month', month, 0, 11);
    checkInteger('day', day, 1, 31);
    checkInteger('dayOfWeek', weekday, 1, 7);
    checkInteger('milliseconds', time, 0, DAY_MS - 1);
    const wall = dayOf(date ? year : 1 - year, month, day, GREGORIAN_CHANGE) * DAY_MS + time;
    return utilOffset(this.zone, wall - this.getRawOffset());
  }

  /** The standard offset under the zone's latest rules. */
  getRawOffset(): number {
    return rawOffset(this.zone);
  }

  /** Moves all of this object's offsets, past ones too, by the same amount. */
  setRawOffset(offsetMillis: number): void {
    checkInteger('offsetMillis', offsetMillis, -DAY_MS, DAY_MS);
    const zone = resolveZone(this.zone.id);
    const shift = offsetMillis - rawOffset(zone);
    this.zone = { ...zone, offsetAt: (millis) => zone.offsetAt(millis) + shift };
  }

  /** How far daylight saving moves the clocks under the zone's latest rules, or 0. */
  getDSTSavings(): number {
    return latestSaving(this.zone);
  }

  useDaylightTime(): boolean {
    return this.getDSTSavings() > 0;
  }

  observesDaylightTime(): boolean {
    return this.useDaylightTime() || this.inDaylightTime(Date.now());
  }

  inDaylightTime(date: DateValue): boolean {
    return isDaylight(this.zone, toMillis(date));
  }

  /** The long standard name, unless `daylight` and `style` say otherwise. A zone without a name gives its offset. */
  getDisplayName(locale?: LocaleLike): string;
  getDisplayName(daylight: boolean, style: number, locale?: LocaleLike): string;
  getDisplayName(daylight?: LocaleLike | boolean, style?: number, locale?: LocaleLike): string {
    if (style === undefined && typeof daylight !== 'boolean') {
      return this.getDisplayName(false, TimeZone.LONG, daylight as LocaleLike);
    }
    checkBoolean('daylight', daylight);
    checkInteger('style', style, TimeZone.SHORT, TimeZone.LONG);
    if (isCustomZone(this.zone) && !this.zone.schedule) return this.zone.id;
    const offset = this.getRawOffset() + (daylight ? this.getDSTSavings() : 0);
    return (
      zoneName(resolveTag(locale), this.zone, style ? 'long' : 'short', daylight ? 'daylight' : 'standard') ??
      `GMT${offsetText(offset)}`
    );
  }

  /** Whether the two differ at most in their ids. */
  hasSameRules(other: TimeZone | null): boolean {
    if (other === null) return false;
    checkInstance('other', other, TimeZone, 'a TimeZone or null');
    return !other.zone.schedule?.saving && rulesKey(other.zone) === rulesKey(this.zone);
  }

  equals(other: unknown): boolean {
    return other instanceof TimeZone && other.#id === this.#id && this.hasSameRules(other) && other.hasSameRules(this);
  }

  hashCode(): number {
    return hashString(this.#id) ^ this.getRawOffset();
  }

  clone(): TimeZone {
    return new TimeZone(this.#id, this.zone);
  }

  toString(): string {
    return `TimeZone[id="${this.#id}"]`;
  }
}

let chosenDefault: TimeZone | undefined;

/** A TimeZone as it is, or the one for an id. */
export function toTimeZone(timeZone: TimeZoneLike): TimeZone {
  if (typeof timeZone === 'string') return TimeZone.getTimeZone(timeZone);
  checkInstance('timeZone', timeZone, TimeZone, 'an id or a TimeZone');
  return timeZone;
}

/** A zone with a history is known by its id, and one without by its offset. */
function rulesKey({ hostId = '', offsetAt, schedule }: Zone): string {
  const hasHistory = !schedule && hostId.includes('/') && !hostId.startsWith('Etc/');
  return `${hasHistory ? hostId : ''}${offsetAt(0)}`;
}
