import type { DateValue } from '@x/date-format';
import { DateTimeFormatter, FormatStyle } from '@x/date-format/date-time-formatter';
import type { ParsePosition, Sink } from '@x/format';
import { resolveTag } from '@x/locale';
import type { MessageType } from '../bind/message-type.js';
import { replayParts } from '../bind/parts.js';
import { checkDate, dateStyleOf } from './date-argument.js';
import { shared } from './shared.js';

const FIXED = [
  'BASIC_ISO_DATE',
  'ISO_DATE',
  'ISO_DATE_TIME',
  'ISO_INSTANT',
  'ISO_LOCAL_DATE',
  'ISO_LOCAL_DATE_TIME',
  'ISO_LOCAL_TIME',
  'ISO_OFFSET_DATE',
  'ISO_OFFSET_DATE_TIME',
  'ISO_OFFSET_TIME',
  'ISO_ORDINAL_DATE',
  'ISO_TIME',
  'ISO_WEEK_DATE',
  'ISO_ZONED_DATE_TIME',
  'RFC_1123_DATE_TIME',
] as const;

/** The names of the types in {@link javaTimeTypes}. */
export type JavaTimeTypeName = 'dtf_date' | 'dtf_time' | 'dtf_datetime' | Lowercase<(typeof FIXED)[number]>;

/**
 * JDK 23's types on `DateTimeFormatter`: `dtf_date`, `dtf_time` and `dtf_datetime`, with a stock style or a pattern,
 * and the ISO and RFC 1123 names. They are built into nothing, as they bring that whole class.
 *
 * @example
 * new MessageFormat('{0,iso_week_date}', 'en', { types: javaTimeTypes }).format([new Date(0)]); // '1970-W01-4Z'
 */
export const javaTimeTypes: Readonly<Record<JavaTimeTypeName, MessageType<DateValue>>> = /* @__PURE__ */ createTypes();

function createTypes(): typeof javaTimeTypes {
  return {
    dtf_date: styledType((style) => DateTimeFormatter.ofLocalizedDate(style)),
    dtf_time: styledType((style) => DateTimeFormatter.ofLocalizedTime(style)),
    dtf_datetime: styledType((style) => DateTimeFormatter.ofLocalizedDateTime(style)),
    // As in Java, these ignore a style.
    ...Object.fromEntries(FIXED.map((name) => [name.toLowerCase(), formatterType(() => DateTimeFormatter[name])])),
  } as typeof javaTimeTypes;
}

/** Unlike in Java, a pattern is read in the message's locale rather than the default one. */
function styledType(stock: (style: FormatStyle) => DateTimeFormatter): MessageType<DateValue> {
  return formatterType((style, tag) => {
    const named = dateStyleOf(style);
    if (!named) return DateTimeFormatter.ofPattern(style, tag);
    return stock(FormatStyle[named.toUpperCase() as Uppercase<typeof named>]).withLocale(tag);
  });
}

function formatterType(create: (style: string, tag: string) => DateTimeFormatter): MessageType<DateValue> {
  const sharedFormatter = shared(({ style, locale, timeZone = null, data = null }) =>
    create(style, resolveTag(locale)).withZone(timeZone).withLocaleData(data),
  );
  return (context) => {
    const { name } = context;
    const formatter = sharedFormatter(context);
    return Object.assign((value: DateValue) => formatter.format(checkDate(name, value)), {
      write: (value: DateValue, sink: Sink) => replayParts(formatter.formatToParts(checkDate(name, value)), sink),
      parse: (text: string, position: ParsePosition) => formatter.parse(text, position),
    });
  };
}
