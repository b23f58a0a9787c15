import { Calendar, DateNumberFormat, SimpleTimeZone, TimeZone } from '@x/date-format';
import {
  DateTimeFormatter,
  DateTimeFormatterBuilder,
  DecimalStyle,
  MinguoChronology,
} from '@x/date-format/date-time-formatter';
import { ParsePosition } from '@x/format';
import { Measure, TimeUnit, TimeUnitAmount, TimeUnitFormat, unitType } from '@x/measure-format';
import { Currency, NumberFormat } from '@x/number-format';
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
  numeric,
  OBJECTS,
  optional,
  parsePosition,
  refusing,
  string,
  taking,
  timeZone,
} from '../kinds.js';
import { functions, methods, statics } from '../row.js';

const one = integer(1);
const char = string('x');
const text = string('2025');
const field = just('YEAR');
const textStyle = just('FULL');
const formatStyle = nullable(just('SHORT'));
const chronology = just('ISO');
const template = string('yMd');
const formatter = () => DateTimeFormatter.ofPattern('yyyy');
const query = just(() => 1, 'function');

const rule = (side: string) => ({
  [`${side}Month`]: one,
  [`${side}Day`]: one,
  [`${side}DayOfWeek`]: one,
  [`${side}Time`]: one,
});
const fixedRule = (side: string) => ({ [`${side}Month`]: one, [`${side}Day`]: one, [`${side}Time`]: one });
const offsetAndId = { rawOffset: one, id: char };
const measure = made(() => new Measure(1, TimeUnit.HOUR));
const measures = called('measures', taking(measure, 'array'));

export const javaTimeRows = [
  ...methods('DateTimeFormatter', formatter, {
    localizedBy: { locale },
    parse: { text, query: called('position', optional(query)) },
    parseBest: { text, queries: query, second: called('queries', query) },
    parseUnresolved: { text, position: made(() => new ParsePosition(0)) },
    withChronology: { chronology: nullable(just(MinguoChronology.INSTANCE)) },
    withDecimalStyle: { decimalStyle: just(DecimalStyle.STANDARD) },
    withLocaleData: { data: nullable(localeOptions.data) },
  }),
  ...methods('Chronology', () => MinguoChronology.INSTANCE, {
    getDisplayName: { style: textStyle, locale: optional(locale) },
  }),
  ...statics('DecimalStyle', DecimalStyle, { of: { locale, data: optional(localeOptions.data) } }),
  ...methods('DecimalStyle', () => DecimalStyle.STANDARD, {
    withDecimalSeparator: { decimalSeparator: char },
    withNegativeSign: { negativeSign: char },
    withPositiveSign: { positiveSign: char },
    withZeroDigit: { zeroDigit: char },
  }),
  ...statics('DateTimeFormatterBuilder', DateTimeFormatterBuilder, {
    getLocalizedDateTimePattern: [
      { dateStyle: formatStyle, timeStyle: formatStyle, chronology, locale: optional(locale) },
      { template, chronology, locale: optional(locale) },
    ],
  }),
  ...methods('DateTimeFormatterBuilder', () => new DateTimeFormatterBuilder(), {
    'append appendOptional': { formatter: made(formatter) },
    appendChronologyText: { textStyle },
    'appendDayPeriodText appendLocalizedOffset': { style: textStyle },
    appendFraction: { field, minWidth: one, maxWidth: one, decimalPoint: boolean },
    'appendZoneText appendGenericZoneText': {
      textStyle,
      preferredZones: called('timeZone', optional(list(timeZone))),
    },
    appendInstant: { fractionalDigits: optional(one) },
    appendLiteral: { text },
    appendLocalized: [{ dateStyle: formatStyle, timeStyle: optional(formatStyle) }, { template }],
    appendOffset: { pattern: just('+HH'), noOffsetText: char },
    appendPattern: { pattern: string('yyyy') },
    appendText: {
      field,
      textStyle: called('textLookup', refusing(optional(textStyle), { key: { a: 'x' }, name: { 1: 1 } })),
    },
    appendValue: [
      { field, width: optional(one) },
      { field, minWidth: one, maxWidth: one, signStyle: just('NORMAL') },
    ],
    appendValueReduced: { field, width: one, maxWidth: one, base: one },
    padNext: { padWidth: one, padChar: optional(char) },
    parseDefaulting: { field, value: taking(one, 'bigint') },
    toFormatter: { locale: optional(locale) },
  }),

  ...methods('CalendarBuilder', () => new Calendar.Builder(), {
    set: { field: one, value: called('YEAR', one) },
    setCalendarType: { type: just('iso8601') },
    setDate: { year: called('YEAR', one), month: called('MONTH', one), dayOfMonth: called('DAY_OF_MONTH', one) },
    setFields: { fieldValuePairs: called('field', one), value: called('YEAR', one) },
    setInstant: { instant: date },
    setLenient: { lenient: boolean },
    setLocale: { locale },
    setTimeOfDay: {
      hourOfDay: called('HOUR_OF_DAY', one),
      minute: called('MINUTE', one),
      second: called('SECOND', one),
      millis: called('MILLISECOND', optional(one)),
    },
    setTimeZone: { timeZone },
    setWeekDate: {
      weekYear: called('WEEK_YEAR', one),
      weekOfYear: called('WEEK_OF_YEAR', one),
      dayOfWeek: called('DAY_OF_WEEK', one),
    },
    setWeekDefinition: { firstDayOfWeek: one, minimalDaysInFirstWeek: one },
  }),
  ...statics('SimpleTimeZone', SimpleTimeZone, {
    new: [
      { ...offsetAndId, ...rule('start'), ...rule('end'), dstSavings: optional(one) },
      { ...offsetAndId, ...rule('start'), startTimeMode: one, ...rule('end'), endTimeMode: one, dstSavings: one },
    ],
  }),
  ...methods('SimpleTimeZone', () => new SimpleTimeZone(0, 'Own'), {
    hasSameRules: { other: nullable(made(() => TimeZone.getDefault())) },
    setDSTSavings: { millisSavedDuringDST: one },
    setEndRule: [fixedRule('end'), { ...rule('end'), after: optional(boolean) }],
    setID: { id: char },
    setRawOffset: { offsetMillis: one },
    setStartRule: [fixedRule('start'), { ...rule('start'), after: optional(boolean) }],
    setStartYear: { year: one },
  }),
  ...methods('DateNumberFormat', () => new DateNumberFormat(), {
    setCurrency: { currency: nullable(made(() => Currency.getInstance('EUR'))) },
    setGroupingUsed: { used: boolean },
    'setMaximumFractionDigits setMinimumFractionDigits': { count: one },
    setParseIntegerOnly: { integerOnly: boolean },
    setParseStrict: { strict: boolean },
  }),

  ...functions({ unitType }, { unitType: { context: just({ type: 'number', style: '::unit/meter' }, ...OBJECTS) } }),
  ...statics('TimeUnitAmount', TimeUnitAmount, { new: { number: called('value', numeric), unit: just(TimeUnit.DAY) } }),
  ...statics('TimeUnitFormat', TimeUnitFormat, { new: { locale: optional(locale), style: optional(one) } }),
  ...methods('TimeUnitFormat', () => new TimeUnitFormat('en'), {
    format: { value: measures, fieldPosition },
    formatMeasures: { measures: measure },
    'formatToCharacterIterator formatToParts': { value: measures },
    parseObject: { text: string('1 hour'), position: parsePosition },
    setLocale: { locale },
    setNumberFormat: { numberFormat: nullable(made(() => NumberFormat.getInstance())) },
  }),
];
