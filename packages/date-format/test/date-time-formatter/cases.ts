import { ParseError } from '@x/format';
import { DateTimeFormatter } from '@x/date-format/date-time-formatter';
import { Temporal } from 'temporal-polyfill';

// How the recorded cases of DateTimeFormatter run here.

const formatterOf = ({ source, locale }) =>
  /^(BASIC|ISO|RFC)_/.test(source) ? DateTimeFormatter[source] : DateTimeFormatter.ofPattern(source, locale);

export function format(recorded) {
  const { kind, instant, zone, override } = recorded;
  const zoned = new Temporal.ZonedDateTime(BigInt(instant[0]) * 1_000_000_000n + BigInt(instant[1]), zone);
  const holder = /YearMonth|MonthDay/.test(kind) ? zoned.toPlainDate() : zoned;
  return formatterOf(recorded)
    .withZone(override)
    .format(kind === 'ZonedDateTime' ? zoned : holder[`to${kind}`]());
}

export function parse(recorded) {
  const { source, style, zone, text } = recorded;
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
