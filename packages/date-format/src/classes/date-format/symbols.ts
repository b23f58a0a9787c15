import { checkedString, cloneAs, hashString, outOfRange, wrongType } from '@x/base';
import { availableLocales, type Locale, type LocaleLike, resolveTag } from '@x/locale';
import { latestSaving } from '../../arithmetic/zones/daylight.js';
import { availableIds, zoneOfId } from '../../arithmetic/zones/ids.js';
import { rawOffset } from '../../arithmetic/zones/zone.js';
import type { DatesData } from '../../locale-data/dates/dates.js';
import { digitsOf, readDates } from '../../locale-data/dates/read-dates.js';
import { zoneDataTag } from '../../locale-data/zones/from-intl.js';
import { readZones, zoneText } from '../../locale-data/zones/names.js';

/** Java's layout: a 13th month for lunar calendars, and weekdays by `Calendar.SUNDAY`, which is 1. */
const LISTS = {
  eras: (dates: DatesData) => dates.eras.short,
  months: (dates: DatesData) => [...dates.months.long, ''],
  shortMonths: (dates: DatesData) => [...dates.months.short, ''],
  weekdays: (dates: DatesData) => ['', ...dates.weekdays.long],
  shortWeekdays: (dates: DatesData) => ['', ...dates.weekdays.short],
  amPmStrings: (dates: DatesData) => dates.amPm.long,
};

/** Java's localized letters end at `Z`. */
const JAVA_LOCAL_LETTERS = 'GyMdkHmsSEDFwWahKzZ';

type ListName = keyof typeof LISTS;

/** Java's `DateFormatSymbols`: the names that a `SimpleDateFormat` uses. Arrays are copied both ways. */
export class DateFormatSymbols {
  readonly #tag: string;
  #dates: DatesData;
  #lists: Partial<Record<ListName, readonly string[]>> = {};
  #patternChars: string;
  /** @internal Only where they were set. */
  zoneStrings: readonly (readonly string[])[] | undefined;

  constructor(locale?: LocaleLike) {
    this.#tag = resolveTag(locale);
    this.#dates = readDates(this.#tag);
    this.#patternChars = this.#dates.patternChars ?? JAVA_LOCAL_LETTERS;
  }

  get [Symbol.toStringTag](): string {
    return 'DateFormatSymbols';
  }

  static getInstance(locale?: LocaleLike): DateFormatSymbols {
    return new DateFormatSymbols(locale);
  }

  static getAvailableLocales(): Locale[] {
    return availableLocales();
  }

  getEras(): string[] {
    return this.#get('eras');
  }

  setEras(eras: readonly string[]): void {
    this.#set('eras', eras);
  }

  /** From January, in the form that they take inside a date, with an empty 13th. */
  getMonths(): string[] {
    return this.#get('months');
  }

  setMonths(months: readonly string[]): void {
    this.#set('months', months);
  }

  getShortMonths(): string[] {
    return this.#get('shortMonths');
  }

  setShortMonths(shortMonths: readonly string[]): void {
    this.#set('shortMonths', shortMonths);
  }

  /** By `Calendar.SUNDAY` and its kin, so the first is empty. */
  getWeekdays(): string[] {
    return this.#get('weekdays');
  }

  setWeekdays(weekdays: readonly string[]): void {
    this.#set('weekdays', weekdays);
  }

  getShortWeekdays(): string[] {
    return this.#get('shortWeekdays');
  }

  setShortWeekdays(shortWeekdays: readonly string[]): void {
    this.#set('shortWeekdays', shortWeekdays);
  }

  getAmPmStrings(): string[] {
    return this.#get('amPmStrings');
  }

  setAmPmStrings(amPmStrings: readonly string[]): void {
    this.#set('amPmStrings', amPmStrings);
  }

  /** A row for each zone: its id, then the long and short names of standard, daylight and generic time. */
  getZoneStrings(): string[][] {
    return this.zoneStrings?.map((row) => [...row]) ?? availableIds().map((id) => zoneRow(this.#tag, id));
  }

  /** A row needs no generic names. A zone without a row is written as an offset. */
  setZoneStrings(zoneStrings: readonly (readonly string[])[]): void {
    this.zoneStrings = copyOf('zoneStrings', zoneStrings, (name, row) => {
      const names = copyOf(name, row, checkedString);
      if (names.length < 5) throw outOfRange(`${name}.length`, 'at least 5', names.length);
      return names;
    });
  }

  /** The letters of a localized pattern, in the order of `GyMdkHmsSEDFwWahKzZ`. */
  getLocalPatternChars(): string {
    return this.#patternChars;
  }

  setLocalPatternChars(patternChars: string): void {
    this.#patternChars = checkedString('patternChars', patternChars);
  }

  clone(): this {
    const copy = cloneAs(this, DateFormatSymbols, this.#tag);
    copy.#dates = this.#dates;
    copy.#lists = this.#lists;
    copy.#patternChars = this.#patternChars;
    return copy;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof DateFormatSymbols) || other.#describe() !== this.#describe()) return false;
    if (other.zoneStrings === this.zoneStrings && haveSameZoneNames(other.#tag, this.#tag)) return true;
    // Naming every zone is slow, so rows are made one by one, up to the first that differs.
    const ids = availableIds();
    const countOf = (symbols: DateFormatSymbols): number => (symbols.zoneStrings ?? ids).length;
    const rowOf = (symbols: DateFormatSymbols, index: number): string =>
      JSON.stringify(symbols.zoneStrings?.[index] ?? zoneRow(symbols.#tag, ids[index]!));
    return (
      countOf(other) === countOf(this) &&
      (this.zoneStrings ?? ids).every((_, index) => rowOf(other, index) === rowOf(this, index))
    );
  }

  hashCode(): number {
    return hashString(this.#describe());
  }

  #get(name: ListName): string[] {
    return [...(this.#lists[name] ?? LISTS[name](this.#dates))];
  }

  #set(name: ListName, list: readonly string[]): void {
    this.#lists = { ...this.#lists, [name]: copyOf(name, list, checkedString) };
  }

  #describe(): string {
    return JSON.stringify([Object.keys(LISTS).map((name) => this.#get(name as ListName)), this.#patternChars]);
  }
}

/** True of tags that resolve to the same data, such as `en-US` and `en-US-x-a`. */
function haveSameZoneNames(tag: string, other: string): boolean {
  return (
    readZones(tag) === readZones(other) && zoneDataTag(tag) === zoneDataTag(other) && digitsOf(tag) === digitsOf(other)
  );
}

function zoneRow(tag: string, id: string): string[] {
  const zone = zoneOfId(id);
  const names = (['standard', 'daylight', 'generic'] as const).flatMap((kind) => {
    const offset = rawOffset(zone) + (kind === 'daylight' ? latestSaving(zone) : 0);
    return [zoneText(tag, zone, 'long', kind, offset), zoneText(tag, zone, 'short', kind, offset)];
  });
  return [id, ...names];
}

function copyOf<Item>(name: string, items: unknown, copy: (name: string, item: unknown) => Item): Item[] {
  if (!Array.isArray(items)) throw wrongType(name, 'an array', items);
  return Array.from(items, (item, index) => copy(`${name}[${index}]`, item));
}
