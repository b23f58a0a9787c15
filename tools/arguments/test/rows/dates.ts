import * as dates from '@x/date-format';
import { DateTimeFormatter } from '@x/date-format/date-time-formatter';
import {
  boolean,
  called,
  date,
  fieldPosition,
  integer,
  just,
  list,
  locale,
  localeOptions,
  made,
  nullable,
  optional,
  options,
  parsePosition,
  refusing,
  string,
  taking,
  timeZone,
} from '../kinds.js';
import { functions, methods, statics } from '../row.js';

const { Calendar, DateFormat, DateFormatSymbols, DateNumberFormat, GregorianCalendar, SimpleDateFormat, TimeZone } =
  dates;

const pattern = string('yyyy');
const reading = { text: string('2025'), position: parsePosition };
const field = integer(Calendar.MONTH);
const one = integer(1);
const style = optional(integer(DateFormat.LONG));
const dateOptions = {
  calendars: list(just(dates.persianCalendar)),
  ...localeOptions,
  pattern,
  dateStyle: just('long'),
  timeStyle: just('long'),
  timeZone,
};
const calendar = made(() => new GregorianCalendar());
const symbols = made(() => new DateFormatSymbols());
const names = list(string('x'), 13);
const place = { zoneOrLocale: called('timeZone', optional(timeZone)), locale: optional(locale) };
// A calendar calls these by the names of its fields.
const day = { year: called('YEAR', one), month: called('MONTH', one) };
const dayOfMonth = called('DAY_OF_MONTH', one);
const [hourOfDay, minute] = [called('HOUR_OF_DAY', one), called('MINUTE', one)];
const second = called('SECOND', optional(one));
const formatStyle = just('MEDIUM');
const format = () => new SimpleDateFormat('yyyy');
const formatter = () => DateTimeFormatter.ofPattern('yyyy').withZone('UTC');

export const dateRows = [
  ...functions(dates, {
    createDateFormatter: { options: options(dateOptions) },
    createDateParser: {
      options: options({ ...dateOptions, twoDigitYearStart: date, referenceDate: date, min: date, max: date }),
    },
    hasDateData: { options: options(localeOptions) },
  }),
  ...methods('FormatFunction', dates.createDateFormatter, { 'call toParts': { value: called('date', date) } }),
  ...methods('DateParser', () => dates.createDateParser({ pattern: 'yyyy' }), {
    'call tryParse isPartial': { text: reading.text },
  }),

  ...statics('DateFormat', DateFormat, {
    'getDateInstance getTimeInstance': { style, locale: optional(locale) },
    getDateTimeInstance: { dateStyle: style, timeStyle: style, locale: optional(locale) },
  }),
  ...methods('DateFormat', format, {
    parseObject: reading,
    setCalendar: { calendar },
    setLenient: { lenient: boolean },
    setNumberFormat: { numberFormat: made(() => new DateNumberFormat()) },
    setTimeZone: { timeZone },
  }),
  ...statics('SimpleDateFormat', SimpleDateFormat, {
    new: { pattern: optional(pattern), localeOrSymbols: called('locale', optional(locale)) },
  }),
  ...methods('SimpleDateFormat', format, {
    'applyPattern applyLocalizedPattern': { pattern },
    format: { date, fieldPosition },
    'formatToCharacterIterator formatToParts': { date },
    parse: reading,
    set2DigitYearStart: { start: date },
    setDateFormatSymbols: { symbols },
  }),
  ...statics('DateFormatField', DateFormat.Field, {
    new: { name: string('x'), calendarField: optional(field) },
    ofCalendarField: { calendarField: field },
  }),
  ...statics('DateFormatSymbols', DateFormatSymbols, { 'new getInstance': { locale: optional(locale) } }),
  ...methods('DateFormatSymbols', () => new DateFormatSymbols(), {
    setAmPmStrings: { amPmStrings: names },
    setEras: { eras: names },
    setMonths: { months: names },
    setShortMonths: { shortMonths: names },
    setShortWeekdays: { shortWeekdays: names },
    setWeekdays: { weekdays: names },
    setLocalPatternChars: { patternChars: string('GyMd') },
    setZoneStrings: { zoneStrings: list(names) },
  }),
  ...statics('DateNumberFormat', DateNumberFormat, {
    new: [{ locale: optional(locale) }, { locale: optional(locale), digits: optional(string('0')) }],
  }),
  ...methods('DateNumberFormat', () => new DateNumberFormat(), {
    format: { value: taking(one, 'bigint'), fieldPosition },
    formatToParts: { value: taking(one, 'bigint') },
    'parse parseObject': reading,
    'setMaximumIntegerDigits setMinimumIntegerDigits': { count: one },
    setParsePositiveOnly: { positiveOnly: boolean },
    setZeroDigit: { zero: string('0') },
  }),

  ...statics('Calendar', Calendar, {
    getInstance: [place, { zoneOrLocale: called('locale', optional(locale)) }],
  }),
  ...methods('Calendar', () => new GregorianCalendar(), {
    add: [
      { field, amount: one },
      { field, amount: integer(0) },
    ],
    roll: { field, amount: taking(one, 'boolean') },
    clear: { field: optional(field) },
    compareTo: { other: calendar },
    'get isSet getMinimum getGreatestMinimum getActualMinimum getMaximum getLeastMaximum getActualMaximum': { field },
    'getDisplayName getDisplayNames': { field, style: integer(Calendar.LONG), locale: optional(locale) },
    set: [
      { field, value: called('MONTH', one) },
      { ...day, date: optional(dayOfMonth) },
      { ...day, date: dayOfMonth, hourOfDay, minute, second },
    ],
    setFirstDayOfWeek: { firstDay: one },
    setLenient: { lenient: boolean },
    setMinimalDaysInFirstWeek: { minimalDays: one },
    setTime: { date },
    setTimeInMillis: { millis: date },
    setTimeZone: { timeZone },
    setWeekDate: { weekYear: one, weekOfYear: one, dayOfWeek: one },
  }),
  ...statics('GregorianCalendar', GregorianCalendar, {
    new: [
      { ...place, zoneOrLocale: called('timeZone|YEAR|MONTH', optional(timeZone)) },
      { ...day, dayOfMonth, hourOfDay: optional(hourOfDay), minute: optional(minute), second },
    ],
    from: { value: refusing(just({ epochMilliseconds: 0, timeZoneId: 'UTC' }), { instant: { epochMilliseconds: 0 } }) },
  }),
  ...methods('GregorianCalendar', () => new GregorianCalendar(), {
    isLeapYear: { year: one },
    // An infinity stands for Java's Long.MAX_VALUE, which gives a calendar that is Julian throughout.
    setGregorianChange: { date: just(new Date(0), 'integer', 'fraction', 'bigint') },
  }),
  ...statics('TimeZone', TimeZone, {
    getAvailableIDs: { rawOffsetMillis: optional(integer(0)) },
    getTimeZone: { id: called('timeZone', timeZone) },
    setDefault: { timeZone: nullable(timeZone) },
  }),
  ...methods('TimeZone', () => TimeZone.getTimeZone('Europe/Paris'), {
    getDisplayName: [
      { locale: taking(optional(locale), 'boolean') },
      { daylight: boolean, style: one, locale: optional(locale) },
    ],
    getOffset: [{ date }, { era: one, ...day, day: one, dayOfWeek: one, milliseconds: one }],
    hasSameRules: { other: nullable(made(() => TimeZone.getDefault())) },
    inDaylightTime: { date },
    setID: { id: string('x') },
    setRawOffset: { offsetMillis: one },
  }),

  ...statics('DateTimeFormatter', DateTimeFormatter, {
    ofLocalizedDate: { dateStyle: formatStyle },
    ofLocalizedTime: { timeStyle: formatStyle },
    ofLocalizedDateTime: { dateStyle: formatStyle, timeStyle: optional(formatStyle) },
    ofLocalizedPattern: { template: string('yMd') },
    ofPattern: { pattern, locale: optional(locale) },
  }),
  ...methods('DateTimeFormatter', formatter, {
    'format formatToParts': { value: date },
    parse: { ...reading, position: taking(parsePosition, 'function') },
    withLocale: { locale },
    withResolverStyle: { style: just('STRICT') },
    withZone: { timeZone: nullable(timeZone) },
  }),
  ...methods('Format', () => formatter().toFormat(), {
    format: { value: date, fieldPosition },
    parseObject: reading,
  }),
  ...methods('ParsedDateTime', () => DateTimeFormatter.ISO_LOCAL_DATE_TIME.parse('2025-04-30T00:00'), {
    toDate: { timeZone: optional(timeZone) },
  }),
  ...methods('TemporalAccessor', () => DateTimeFormatter.ISO_LOCAL_DATE.parse('2025-04-30'), {
    'get getLong': { field: just('YEAR') },
    isSupported: { field: nullable(just('YEAR')) },
  }),
];
