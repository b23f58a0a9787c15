import { TimeZone } from '@x/date-format';
import { ParseError } from '@x/format';
import { DateTimeFormatter } from '@x/date-format/date-time-formatter';
import { isRefusal, replayLoosely } from '@x-tools/oracle';
import { Temporal } from 'temporal-polyfill';

const HOUR = 3_600_000;

const formatterOf = ({ source, locale }) =>
  /^(BASIC|ISO|RFC)_/.test(source) ? DateTimeFormatter[source] : DateTimeFormatter.ofPattern(source, locale);

function format(recorded) {
  const { kind, instant, zone, override } = recorded;
  const zoned = new Temporal.ZonedDateTime(BigInt(instant[0]) * 1_000_000_000n + BigInt(instant[1]), zone);
  const holder = /YearMonth|MonthDay/.test(kind) ? zoned.toPlainDate() : zoned;
  return formatterOf(recorded)
    .withZone(override)
    .format(kind === 'ZonedDateTime' ? zoned : holder[`to${kind}`]());
}

function parse(recorded) {
  const { style, zone, text } = recorded;
  try {
    const parsed = formatterOf(recorded).withResolverStyle(style).withZone(zone).parse(text);
    const { year, month, day, hour, minute, second, millisecond, microsecond, nanosecond } = parsed;
    const date = [year, month, day].includes(undefined) ? null : [year, month, day];
    const nanos = ((hour * 60 + minute) * 60 + second) * 1e9 + millisecond * 1e6 + microsecond * 1e3 + nanosecond;
    const time = Number.isNaN(nanos) ? null : nanos;
    const instant = date && time !== null && parsed.timeZone ? Math.floor(parsed.toDate() / 1000) : null;
    return [date, time, instant, parsed.excessDays ?? 0];
  } catch (error) {
    if (error instanceof ParseError) return error.offset;
    throw error;
  }
}

const hostLacksMidnight = {
  reason: 'Intl does not reveal the day period midnight',
  explains: ({ source, text, expect }) => source.includes('B') && /\bmidnight|mi/.test(text ?? expect),
};

replayLoosely('date-time-format', format, [
  hostLacksMidnight,
  {
    reason: 'Intl does not reveal the names of quarters',
    explains: ({ source, locale, expect }, got) =>
      /QQQ|qqq/.test(source) &&
      !locale.startsWith('en') &&
      `${got}`.replace(/\D/g, '') === `${expect}`.replace(/\D/g, ''),
  },
  {
    reason: 'A padded number may abut another, where Java throws ClassCastException',
    explains: ({ expect }, got) => expect.throws === 'ClassCastException' && !isRefusal(got),
  },
]);

const bothFail = ({ expect }, got) => typeof expect === 'number' && typeof got === 'number';

replayLoosely('date-time-parse', parse, [
  hostLacksMidnight,
  {
    reason: 'ISO_INSTANT gives the date and time too, where Java gives the instant alone',
    explains: ({ source, expect }, got) => source === 'ISO_INSTANT' && expect[2] != null && expect[2] === got[2],
  },
  {
    reason: 'The error index is that of the fault, where Java gives 0 for a bad offset and counts twice in a pad',
    explains: (recorded, got) =>
      bothFail(recorded, got) &&
      (recorded.source.includes('p') || (recorded.expect === 0 && /[+-][2-5]\d|GMT|UTC/.test(recorded.text))),
  },
  {
    reason: 'Intl does not reveal the narrow AM and PM, so a failure may be placed before the a that Java reads',
    explains: (recorded, got) =>
      bothFail(recorded, got) && recorded.source.includes('BBBBB') && got === recorded.expect - 1,
  },
  {
    reason: 'F with a weekday resolves to that weekday in the lenient style, where Java gives the one before',
    explains: ({ source, style }, got) => style === 'LENIENT' && /F/.test(source) && /[Eec]/.test(source) && !!got[0],
  },
  {
    reason: 'toDate refuses an instant outside the range of Date',
    explains: ({ expect }, got) => Math.abs(expect[2]) > 8.64e12 && isRefusal(got),
  },
]);

replayLoosely(
  'date-time-localized',
  ({ method, argument, locale, zone, millis }) => {
    const formatter = DateTimeFormatter[method](argument).withLocale(locale);
    const text = formatter.withZone(zone).format(millis);
    const parsed = formatter.parse(text);
    return [text, parsed.day && parsed.timeZone ? parsed.toDate().getTime() : null];
  },
  [
    {
      reason: 'Versions of the locale data differ in the kind of space',
      explains: ({ expect }, got) => `${got}`.replace(/\s/g, ' ') === `${expect}`.replace(/\s/g, ' '),
    },
  ],
);

replayLoosely(
  'date-time-zone-name',
  ({ locale, text }) => {
    const parsed = DateTimeFormatter.ofPattern('uuuu-MM-dd HH:mm zzzz', locale).parse(text);
    return [parsed.timeZone, parsed.toDate().getTime()];
  },
  [
    {
      reason: "A daylight name stands for a zone that has one, where Java takes the country's zone even if it has none",
      explains: ({ expect }, got) => !TimeZone.getTimeZone(expect[0]).useDaylightTime() && expect[1] - got[1] === HOUR,
    },
  ],
);
