import {
  ChronoField,
  DateTimeFormatter,
  DateTimeFormatterBuilder,
  DecimalStyle,
  IsoFields,
} from '@x/date-format/date-time-formatter';
import { ParseError, ParsePosition } from '@x/format';
import { LocaleData } from '@x/locale';
import de from '@x/locale-data/dates/de';
import en from '@x/locale-data/dates/en';
import fr from '@x/locale-data/dates/fr';
import ru from '@x/locale-data/dates/ru';
import { attempt, refusal, replay } from '@x-tools/oracle';
import { Temporal } from 'temporal-polyfill';

const MAX_DATE_SECONDS = 8.64e12;

const FIELDS = [...ChronoField.values(), ...IsoFields.values()].sort();

const records = new LocaleData(de, en, fr, ru);

function formatterOf({ source, locale }) {
  if (/^(BASIC|ISO|RFC)_/.test(source)) return DateTimeFormatter[source];
  // Intl reveals neither the names of quarters, nor midnight, nor the narrow AM and PM.
  const needsRecords = source.includes('B') || (/QQQ|qqq/.test(source) && locale !== 'en-US');
  return DateTimeFormatter.ofPattern(source, locale).withLocaleData(needsRecords ? records : null);
}

const zonedOf = ({ instant: [seconds, nanos], zone }) =>
  new Temporal.ZonedDateTime(BigInt(seconds) * 1_000_000_000n + BigInt(nanos), zone);

/** As `JavaTime.accessed` answers. */
const accessed = (parsed, asked) => [
  FIELDS.map((field) => (parsed.isSupported(field) ? parsed.getLong(field) : '_')).join(' '),
  attempt(() => parsed.get(asked)),
];

/** As `JavaTime.parsed` answers. */
function parse(formatter, { text, unplaced, asked }) {
  try {
    const parsed = formatter.parse(text);
    if (asked) return accessed(parsed, asked);
    const { year, month, day, hour, minute, second, millisecond, microsecond, nanosecond } = parsed;
    const date = [year, month, day].includes(undefined) ? null : [year, month, day];
    const nanos = ((hour * 60 + minute) * 60 + second) * 1e9 + millisecond * 1e6 + microsecond * 1e3 + nanosecond;
    const time = Number.isNaN(nanos) ? null : nanos;
    const instant = date && time !== null && parsed.timeZone ? Math.floor(parsed.toDate() / 1000) : null;
    return [date, time, instant, parsed.excessDays ?? 0];
  } catch (error) {
    if (error instanceof ParseError) return unplaced ? -1 : error.offset;
    throw error;
  }
}

/** Java has one exception for a field that is missing and for one too wide for `get`. */
const NO_SUCH_INT = ['MISSING_FIELD', 'OUT_OF_RANGE'];

const PARSE_DIFFERENCES = [
  {
    reason: 'toDate refuses an instant outside the range of Date',
    gives: ({ expect, unresolved }) =>
      !unresolved && Math.abs(expect[2]) > MAX_DATE_SECONDS ? refusal('INVALID_DATE') : undefined,
  },
  {
    reason: 'An instant without a zone gives the date and time too, where Java gives only what other fields say',
    gives: ({ withDateAndTime, expect, smart = expect }) => withDateAndTime && [...withDateAndTime, smart[3]],
  },
  {
    reason: 'A weekday in an aligned week resolves to that weekday in the lenient style too; Java gives the one before',
    gives: ({ smart }) => smart,
  },
  {
    reason: 'getLong refuses a value that a number cannot hold',
    gives: ({ asked, expect }) =>
      asked && expect[0].split(' ').some((value) => Math.abs(value) >= 2 ** 53) ? refusal('OUT_OF_RANGE') : undefined,
  },
  {
    reason: 'get gives a quarter or a week that was read without a date, which Java gives only to getLong',
    gives: ({ asked, expect }) =>
      asked in IsoFields ? [expect[0], Number(expect[0].split(' ')[FIELDS.indexOf(asked)])] : undefined,
  },
];

replay(
  'date-time-format',
  (recorded) => {
    const { kind, override } = recorded;
    const zoned = zonedOf(recorded);
    const holder = /YearMonth|MonthDay/.test(kind) ? zoned.toPlainDate() : zoned;
    return formatterOf(recorded)
      .withZone(override)
      .format(kind === 'ZonedDateTime' ? zoned : holder[`to${kind}`]());
  },
  {
    refusals: { IllegalArgumentException: ['PatternError'], DateTimeException: ['FIELD_TOO_WIDE', 'MISSING_FIELD'] },
    maxSkipped: 0.01,
  },
);

replay(
  'date-time-parse',
  (recorded) => parse(formatterOf(recorded).withResolverStyle(recorded.style).withZone(recorded.zone), recorded),
  {
    refusals: { UnsupportedTemporalTypeException: NO_SUCH_INT },
    maxExcused: 0.03,
    maxSkipped: 0.03,
    differences: PARSE_DIFFERENCES,
  },
);

function build({ calls, symbols, style, override }) {
  const builder = new DateTimeFormatterBuilder();
  for (const [method, ...args] of calls) {
    builder[method](...(/^append(Optional)?$/.test(method) ? [DateTimeFormatter[args[0]]] : args));
  }
  const decimalStyle = DecimalStyle.STANDARD.withZeroDigit(symbols[0])
    .withPositiveSign(symbols[1])
    .withNegativeSign(symbols[2])
    .withDecimalSeparator(symbols[3]);
  // Leniently the narrow AM and PM are read too, which Intl does not reveal.
  const data = calls.some(([method]) => method === 'parseLenient') ? records : null;
  return builder
    .toFormatter('en-US')
    .withLocaleData(data)
    .withDecimalStyle(decimalStyle)
    .withResolverStyle(style)
    .withZone(override);
}

function parseUnresolved(formatter, { text, unplaced, asked }) {
  const position = new ParsePosition(0);
  const fields = formatter.parseUnresolved(text, position);
  if (!fields) return unplaced ? -1 : position.getErrorIndex();
  if (asked) return accessed(fields, asked);
  const names = ['year', 'yearOfEra', 'month', 'day', 'hour', 'milliOfSecond', 'offsetSeconds'];
  return [position.getIndex(), ...names.map((name) => fields[name] ?? null)];
}

replay(
  'date-time-builder',
  (recorded) => {
    const formatter = build(recorded);
    if (recorded.text === undefined) return formatter.format(zonedOf(recorded));
    return recorded.unresolved ? parseUnresolved(formatter, recorded) : parse(formatter, recorded);
  },
  {
    refusals: {
      IllegalArgumentException: ['OUT_OF_RANGE'],
      IllegalStateException: ['ILLEGAL_STATE'],
      DateTimeException: ['FIELD_TOO_WIDE', 'MISSING_FIELD', 'OUT_OF_RANGE'],
      UnsupportedTemporalTypeException: NO_SUCH_INT,
    },
    maxExcused: 0.05,
    maxSkipped: 0.03,
    differences: PARSE_DIFFERENCES,
  },
);

replay('date-time-localized-by', ({ locale, pattern, millis, kind }) => {
  const isStyle = /^[A-Z]+$/.test(pattern);
  const formatter = DateTimeFormatter[isStyle ? 'ofLocalizedDate' : 'ofPattern'](pattern).localizedBy(locale);
  const zoned = Temporal.Instant.fromEpochMilliseconds(millis).toZonedDateTimeISO('Asia/Tokyo');
  const text = formatter.format([zoned, zoned.toPlainDateTime(), zoned.toPlainDate()][kind]);
  const best = formatter.parseBest(text, Temporal.ZonedDateTime, Temporal.PlainDateTime.from, Temporal.PlainDate);
  const type = best[Symbol.toStringTag].replace('Temporal.', '').replace('Plain', 'Local');
  return [`${formatter.getDecimalStyle()}`, text, type, `${best}`.slice(0, 10)];
});

replay(
  'date-time-localized',
  ({ method, argument, locale, zone, millis }) => {
    const formatter = DateTimeFormatter[method](argument).withLocale(locale);
    const text = formatter.withZone(zone).format(millis);
    const parsed = formatter.parse(text);
    return [text, parsed.day && parsed.timeZone ? parsed.toDate().getTime() : null];
  },
  {
    refusals: { DateTimeException: ['INVALID_TEMPLATE', 'MISSING_FIELD'] },
    maxExcused: 0.2,
    differences: [
      {
        reason: 'On host data a space is a plain one, where JDK 25 has U+202F',
        gives: ({ expect }) => (Array.isArray(expect) ? [expect[0].replaceAll('\u202f', ' '), expect[1]] : undefined),
      },
    ],
  },
);

replay(
  'date-time-zone-name',
  ({ locale, text }) => {
    const parsed = DateTimeFormatter.ofPattern('uuuu-MM-dd HH:mm zzzz', locale).parse(text);
    return [parsed.timeZone, parsed.toDate().getTime()];
  },
  {
    maxExcused: 0.03,
    differences: [
      {
        reason: "A daylight name stands for a zone that has one, where Java takes the country's even if it has none",
        gives: ({ written }) => written,
      },
    ],
  },
);
