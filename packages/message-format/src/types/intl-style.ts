import { outOfRange } from '@x/base';
import { defaultZoneId } from '@x/date-format/internal';
import type { Part, Sink } from '@x/format';
import { hostTag, resolveTag } from '@x/locale';
import type { ArgumentFormat, TypeContext } from '../bind/message-type.js';
import { checkNumeric } from '../bind/numeric.js';
import { replayParts } from '../bind/parts.js';
import { checkDate } from './date-argument.js';

interface IntlFormat {
  format(value: number): string;
  formatToParts(value: number): Part[];
}

/** What is read of a Temporal value. */
interface TemporalFields extends Partial<Record<'year' | 'month' | 'day' | 'hour' | 'minute' | 'second', number>> {
  readonly millisecond?: number;
  readonly epochMilliseconds?: number;
  readonly withCalendar?: (calendar: string) => TemporalFields;
}

/** A style that is given as options for Intl. They mean what the host makes of them, so it does the work. */
export function bindIntlStyle(options: object, context: TypeContext): ArgumentFormat<unknown> {
  const tag = hostTag(resolveTag(context.locale));
  try {
    return context.type === 'number' ? bindNumbers(tag, options, context) : bindDates(tag, options, context);
  } catch (error) {
    if (!(error instanceof Error) || 'code' in error) throw error;
    throw outOfRange(`styles.${context.style.trim()}`, `options that Intl takes (${error.message})`, options);
  }
}

function bindNumbers(tag: string | undefined, options: object, context: TypeContext): ArgumentFormat<unknown> {
  const intl = new Intl.NumberFormat(tag, { currency: context.currency, ...options });
  return fromIntl((value) => {
    const number = checkNumeric(context.name, value);
    // Intl keeps every digit of a decimal that comes as text.
    return [intl, (typeof number === 'object' ? number.toExponential() : number) as number];
  });
}

function bindDates(tag: string | undefined, options: object, context: TypeContext): ArgumentFormat<unknown> {
  const { timeZone: zone = defaultZoneId() } = context;
  // Intl knows Java's `GMT+05:30` as `+05:30`.
  const timeZone = (typeof zone === 'string' ? zone : zone.getID()).replace(/^GMT(?=[+-]\d\d:)/, '');
  const zoned = new Intl.DateTimeFormat(tag, { timeZone, ...options });
  let plain: IntlFormat | undefined;
  return fromIntl((value) => {
    const date = checkDate(context.name, value);
    if (typeof date !== 'object' || 'getTime' in date) return [zoned, Number(date)];
    const fields = date as TemporalFields;
    if (fields.epochMilliseconds !== undefined) return [zoned, fields.epochMilliseconds];
    // A date or time that belongs to no zone shows its own fields.
    plain ??= new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC' });
    return [plain, asUtc(fields.withCalendar?.('iso8601') ?? fields)];
  });
}

function asUtc(fields: TemporalFields): number {
  const { year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0, millisecond = 0 } = fields;
  // Date.UTC would take the year 50 for 1950.
  return new Date(Date.UTC(1970, 0, 1, hour, minute, second, millisecond)).setUTCFullYear(year, month - 1, day);
}

/** `prepare` checks a value, and gives the format for it and what to pass that. */
function fromIntl(prepare: (value: unknown) => readonly [IntlFormat, number]): ArgumentFormat<unknown> {
  const text = (value: unknown): string => {
    const [intl, input] = prepare(value);
    return intl.format(input);
  };
  const write = (value: unknown, sink: Sink): void => {
    const [intl, input] = prepare(value);
    // V8's parts may have a narrow space where its string has a plain one, so their text is cut from the string.
    const whole = intl.format(input);
    let end = 0;
    const parts = intl.formatToParts(input).map((part) => {
      const start = end;
      end += part.value.length;
      return { type: part.type, value: whole.slice(start, end) };
    });
    replayParts(parts, sink);
  };
  text.write = write;
  return text;
}
