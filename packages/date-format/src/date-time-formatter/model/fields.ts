import { monthStart, PROLEPTIC, type WallTime } from '../../arithmetic/days.js';
import type { CalendarRules } from '../../arithmetic/fields/rules.js';
import { daysIntoWeek, decidingDayOf, weekOfYear, weekSince, weekYear } from '../../arithmetic/fields/weeks.js';
import { type ChronologyRules, dateIn, eraIn, isIsoBased, partIn, yearOfEraIn, yearStartIn } from './chronology.js';
import type { FieldName } from './field-names.js';
import type { View } from './value.js';

/** What a formatter's locale decides about the value of a field. */
export interface Counting {
  readonly chronology: ChronologyRules;
  /** Asked for only by the localized week fields, as it needs the locale's data. */
  readonly weeks: () => CalendarRules;
}

/** One of java.time's fields. */
export interface DateTimeField {
  readonly name: FieldName;
  /** Its place among the values that a parse holds. */
  readonly slot: number;
  readonly min: number;
  readonly max: number;
  /** `undefined` when the value lacks the field. */
  readonly valueIn: (view: View, counting: Counting) => number | undefined;
}

export const ISO_WEEKS: CalendarRules = { type: 'gregory', changeDay: PROLEPTIC, firstDay: 2, minimalDays: 4 };

/** The modified Julian day of 1970-01-01. */
export const EPOCH_JULIAN_DAY = 40_587;

/** Slots are handed out as the fields below are made, so a field that a bundler drops takes none. */
export let slotCount = 0;

function field(name: FieldName, min: number, max: number, valueIn: DateTimeField['valueIn']): DateTimeField {
  const slot = slotCount;
  slotCount++;
  return { name, slot, min, max, valueIn };
}

/** A field that only a whole date has. */
function dateField(
  name: FieldName,
  min: number,
  max: number,
  valueOn: (date: WallTime, counting: Counting) => number,
): DateTimeField {
  return field(name, min, max, ({ date }, counting) => date && valueOn(date, counting));
}

/** One of `IsoFields`, which a chronology with other months lacks. */
function isoField(
  name: FieldName,
  min: number,
  max: number,
  valueIn: (view: View) => number | undefined,
): DateTimeField {
  return field(name, min, max, (view, { chronology }) =>
    isIsoBased(chronology) && !view.calendar ? valueIn(view) : undefined,
  );
}

function dayOfMonth(date: WallTime, { chronology }: Counting): number {
  return isIsoBased(chronology) ? date.day : dateIn(chronology, date.epochDay).day;
}

function dayOfYear(date: WallTime, { chronology }: Counting): number {
  return date.epochDay - yearStartIn(chronology, date) + 1;
}

/** The year that the locale's week of a day belongs to, and the week's number in it. */
function localWeek({ epochDay }: WallTime, { chronology, weeks }: Counting): { year: number; week: number } {
  const { calendar } = chronology;
  const decidingDay = decidingDayOf(epochDay, weeks());
  // A Hijrah day must lie within the chronology, and so must the year before it if its week belongs to that.
  if (!isIsoBased(chronology)) for (const day of [epochDay, Math.min(epochDay, decidingDay)]) dateIn(chronology, day);
  const { year } = calendar.dateOf(decidingDay, PROLEPTIC);
  return { year, week: weekSince(calendar.dayOf(year, 0, 1, PROLEPTIC), epochDay, weeks()) };
}

/** Counts units of `nanos` from 0, and starts again after `cycle` of them. */
function timeField(name: FieldName, nanos: number, cycle: number): DateTimeField {
  return field(name, 0, cycle - 1, ({ nanoOfDay }) =>
    nanoOfDay === undefined ? undefined : Math.floor(nanoOfDay / nanos) % cycle,
  );
}

/** A clock shows 12 or 24 in place of the hour 0. */
function clockField(name: FieldName, hours: DateTimeField): DateTimeField {
  const top = hours.max + 1;
  return field(name, 1, top, (view, counting) => {
    const hour = hours.valueIn(view, counting);
    return hour === 0 ? top : hour;
  });
}

/** An instant without a zone has these, though it has no time of day. */
function fractionField(name: FieldName, nanos: number): DateTimeField {
  return field(name, 0, 1e9 / nanos - 1, ({ nanoOfSecond }) =>
    nanoOfSecond === undefined ? undefined : Math.floor(nanoOfSecond / nanos),
  );
}

// java.time has the years from -999,999,999 to 999,999,999. The other wide ranges below follow from that.
const MIN_YEAR = -999_999_999;
const MAX_YEAR = 999_999_999;

export const ERA: DateTimeField = /* @__PURE__ */ field('era', 0, 1, (view, { chronology }) => eraIn(chronology, view));
export const YEAR_OF_ERA: DateTimeField = /* @__PURE__ */ field('yearOfEra', 1, 1e9, (view, { chronology }) =>
  yearOfEraIn(chronology, view),
);
export const YEAR: DateTimeField = /* @__PURE__ */ field('year', MIN_YEAR, MAX_YEAR, (view, { chronology }) =>
  partIn('year', chronology, view),
);
export const QUARTER: DateTimeField = /* @__PURE__ */ isoField(
  'quarter',
  1,
  4,
  ({ month }) => month && Math.ceil(month / 3),
);
export const MONTH: DateTimeField = /* @__PURE__ */ field('month', 1, 12, (view, { chronology }) =>
  partIn('month', chronology, view),
);
export const PROLEPTIC_MONTH: DateTimeField = /* @__PURE__ */ field(
  'prolepticMonth',
  -11_999_999_988,
  11_999_999_999,
  (view, { chronology }) => {
    const [year, month] = [partIn('year', chronology, view), partIn('month', chronology, view)];
    return year === undefined || month === undefined ? undefined : year * 12 + month - 1;
  },
);
export const DAY: DateTimeField = /* @__PURE__ */ field('day', 1, 31, (view, { chronology }) =>
  partIn('day', chronology, view),
);
export const DAY_OF_YEAR: DateTimeField = /* @__PURE__ */ dateField('dayOfYear', 1, 366, dayOfYear);
export const DAY_OF_QUARTER: DateTimeField = /* @__PURE__ */ isoField(
  'dayOfQuarter',
  1,
  92,
  ({ date }) => date && date.epochDay - monthStart(date.year, date.month - (date.month % 3)) + 1,
);
export const DAY_OF_WEEK: DateTimeField = /* @__PURE__ */ dateField('dayOfWeek', 1, 7, ({ weekday }) => weekday || 7);
export const EPOCH_DAY: DateTimeField = /* @__PURE__ */ dateField(
  'epochDay',
  -365_243_219_162,
  365_241_780_471,
  ({ epochDay }) => epochDay,
);
export const MODIFIED_JULIAN_DAY: DateTimeField = /* @__PURE__ */ dateField(
  'modifiedJulianDay',
  -365_243_178_575,
  365_241_821_058,
  ({ epochDay }) => epochDay + EPOCH_JULIAN_DAY,
);

// An aligned week starts with the month or the year, whatever the weekday.
export const ALIGNED_WEEK_OF_MONTH: DateTimeField = /* @__PURE__ */ dateField(
  'weekdayInMonth',
  1,
  5,
  (date, counting) => Math.ceil(dayOfMonth(date, counting) / 7),
);
export const ALIGNED_DAY_IN_MONTH: DateTimeField = /* @__PURE__ */ dateField(
  'alignedDayOfWeekInMonth',
  1,
  7,
  (date, counting) => ((dayOfMonth(date, counting) - 1) % 7) + 1,
);
export const ALIGNED_WEEK_OF_YEAR: DateTimeField = /* @__PURE__ */ dateField(
  'alignedWeekOfYear',
  1,
  53,
  (date, counting) => Math.ceil(dayOfYear(date, counting) / 7),
);
export const ALIGNED_DAY_IN_YEAR: DateTimeField = /* @__PURE__ */ dateField(
  'alignedDayOfWeekInYear',
  1,
  7,
  (date, counting) => ((dayOfYear(date, counting) - 1) % 7) + 1,
);

export const ISO_WEEK_YEAR: DateTimeField = /* @__PURE__ */ isoField(
  'yearOfWeek',
  MIN_YEAR,
  MAX_YEAR,
  ({ date }) => date && weekYear(date, ISO_WEEKS),
);
export const ISO_WEEK: DateTimeField = /* @__PURE__ */ isoField(
  'weekOfYear',
  1,
  53,
  ({ date }) => date && weekOfYear(date, ISO_WEEKS),
);

export const LOCAL_WEEK_YEAR: DateTimeField = /* @__PURE__ */ dateField(
  'localYearOfWeek',
  MIN_YEAR,
  MAX_YEAR,
  (date, counting) => localWeek(date, counting).year,
);
export const LOCAL_WEEK: DateTimeField = /* @__PURE__ */ dateField(
  'localWeekOfYear',
  1,
  53,
  (date, counting) => localWeek(date, counting).week,
);
export const LOCAL_WEEK_OF_MONTH: DateTimeField = /* @__PURE__ */ dateField(
  'localWeekOfMonth',
  0,
  6,
  (date, counting) => weekSince(date.epochDay - dayOfMonth(date, counting) + 1, date.epochDay, counting.weeks()),
);
export const LOCAL_DAY_OF_WEEK: DateTimeField = /* @__PURE__ */ dateField(
  'localDayOfWeek',
  1,
  7,
  ({ epochDay }, { weeks }) => daysIntoWeek(epochDay, weeks()) + 1,
);

export const AM_PM: DateTimeField = /* @__PURE__ */ timeField('amPm', 43_200e9, 2);
export const HOUR: DateTimeField = /* @__PURE__ */ timeField('hour', 3600e9, 24);
export const HOUR_OF_AM_PM: DateTimeField = /* @__PURE__ */ timeField('hourOfAmPm', 3600e9, 12);
export const CLOCK_HOUR: DateTimeField = /* @__PURE__ */ clockField('clockHour', HOUR);
export const CLOCK_HOUR_OF_AM_PM: DateTimeField = /* @__PURE__ */ clockField('clockHourOfAmPm', HOUR_OF_AM_PM);
export const MINUTE: DateTimeField = /* @__PURE__ */ timeField('minute', 60e9, 60);
export const SECOND: DateTimeField = /* @__PURE__ */ timeField('second', 1e9, 60);
export const MINUTE_OF_DAY: DateTimeField = /* @__PURE__ */ timeField('minuteOfDay', 60e9, 1440);
export const SECOND_OF_DAY: DateTimeField = /* @__PURE__ */ timeField('secondOfDay', 1e9, 86_400);
export const MILLI_OF_DAY: DateTimeField = /* @__PURE__ */ timeField('milliOfDay', 1e6, 86_400e3);
export const MICRO_OF_DAY: DateTimeField = /* @__PURE__ */ timeField('microOfDay', 1e3, 86_400e6);
export const NANO_OF_DAY: DateTimeField = /* @__PURE__ */ timeField('nanoOfDay', 1, 86_400e9);
export const MILLI_OF_SECOND: DateTimeField = /* @__PURE__ */ fractionField('milliOfSecond', 1e6);
export const MICRO_OF_SECOND: DateTimeField = /* @__PURE__ */ fractionField('microOfSecond', 1e3);
export const NANO_OF_SECOND: DateTimeField = /* @__PURE__ */ fractionField('nanoOfSecond', 1);

/** The range is that in which a number holds each second exactly. */
export const INSTANT_SECONDS: DateTimeField = /* @__PURE__ */ field('instantSeconds', -9e15, 9e15, ({ millis }) =>
  millis === undefined ? undefined : Math.floor(millis / 1000),
);
export const OFFSET_SECONDS: DateTimeField = /* @__PURE__ */ field('offsetSeconds', -64_800, 64_800, ({ offset }) =>
  offset === undefined ? undefined : offset / 1000,
);
