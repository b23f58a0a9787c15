import { createDateFormatter, createDateParser } from '@x/date-format';
import { DateTimeFormatter } from '@x/date-format/date-time-formatter';
import type { Part } from '@x/format';
import { javaTimeTypes, MessageFormat } from '@x/message-format';
import { IcuMessageFormat } from '@x/message-format/icu';
import { createNumberFormatter, createNumberParser, currencyOfLocale } from '@x/number-format';
import { readArgument, readDate, readNamedArgument, readNumber } from './values.js';

/** A pattern bound to one locale. */
export interface Bound {
  readonly toParts: (value: never) => Part[];
  readonly parse: (text: string) => unknown;
}

/** One pattern language. */
export interface Kind {
  readonly label: string;
  readonly valuesHint: string;
  /** Whether the text is in the pattern's language rather than the locale's, which decides its direction. */
  readonly isMessage: boolean;
  readonly usesZone: boolean;
  /** Many patterns of this kind cannot be parsed, so that is tried only on a text that was typed. */
  readonly seldomParses?: boolean;
  /** What to format, from the lines of the Values field: each line, or all of them as a message's arguments. */
  readonly readValues: (lines: readonly string[]) => unknown[];
  readonly bind: (pattern: string, locale: string, timeZone: string) => Bound;
  /** What the fields hold when this kind is chosen. */
  readonly example: { readonly pattern: string; readonly values: string; readonly text: string };
}

const DATES = {
  valuesHint: 'One ISO date a line, such as 2025-04-30T14:05:00Z. Without an offset it is in UTC.',
  isMessage: false,
  usesZone: true,
  readValues: (lines: readonly string[]) => lines.map(readDate),
};

export const KINDS = {
  message: {
    label: 'Message',
    valuesHint: 'One argument a line, from {0}: text, a number, an ISO date, or a list such as ["a", "b"].',
    isMessage: true,
    usesZone: true,
    readValues: (lines) => [lines.map(readArgument)],
    bind(pattern, locale, timeZone) {
      const format = new MessageFormat(pattern, locale, { timeZone, types: javaTimeTypes });
      return { toParts: (args) => format.formatToParts(args), parse: (text) => format.parse(text) };
    },
    example: {
      pattern: '{0} paid {1,number,currency} on {2,date,long}.',
      values: 'Ana\n1234.5\n2025-04-30T14:05:00Z',
      text: '',
    },
  },
  icu: {
    label: 'ICU message',
    seldomParses: true,
    valuesHint: 'One name = value a line. A value is text, a number or an ISO date.',
    isMessage: true,
    usesZone: true,
    readValues: (lines) => [new Map(lines.map(readNamedArgument))],
    bind(pattern, locale, timeZone) {
      const format = new IcuMessageFormat(pattern, locale, { timeZone });
      return { toParts: (args) => format.formatToParts(args), parse: (text) => format.parseToMap(text) };
    },
    example: {
      pattern: '{name} has {n, plural, one {# file} other {# files}} from {day, date, ::yMMMd}.',
      values: 'name = Ana\nn = 12345\nday = 2025-04-30',
      text: '',
    },
  },
  number: {
    label: 'Number',
    valuesHint: 'One number a line. ¤ in the pattern is the currency of each locale.',
    isMessage: false,
    usesZone: false,
    readValues: (lines) => lines.map(readNumber),
    bind(pattern, locale) {
      const options = { pattern, locale, currency: currencyOfLocale(locale) };
      return { toParts: createNumberFormatter(options).toParts, parse: (text) => createNumberParser(options)(text) };
    },
    example: { pattern: '#,##0.00;(#,##0.00)', values: '1234567.891\n-0.125', text: '7.25' },
  },
  date: {
    ...DATES,
    label: 'Date',
    bind(pattern, locale, timeZone) {
      const options = { pattern, locale, timeZone };
      return { toParts: createDateFormatter(options).toParts, parse: (text) => createDateParser(options)(text) };
    },
    example: { pattern: 'EEEE d MMMM y, HH:mm', values: '2025-04-30T14:05:00Z', text: '' },
  },
  time: {
    ...DATES,
    label: 'java.time',
    bind(pattern, locale, timeZone) {
      const formatter = DateTimeFormatter.ofPattern(pattern, locale).withZone(timeZone);
      return { toParts: (date) => formatter.formatToParts(date), parse: (text) => formatter.parse(text) };
    },
    example: { pattern: 'd MMM uuuu, h:mm[:ss] a xxx', values: '2025-04-30T14:05:00Z', text: '' },
  },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;
