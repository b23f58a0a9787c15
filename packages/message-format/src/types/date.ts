import { placeFaults } from '@x/base';
import type { DateFormatOptions, DateValue } from '@x/date-format';
import { createIcuDateFormatter, patternOfSkeleton } from '@x/date-format/internal';
import type { ArgumentFormat, MessageType, TypeContext } from '../bind/message-type.js';
import { bindDateArgument } from './date-argument.js';
import { bindJavaStyle, javaStyleOptions, type StyleOption } from './java-date.js';
import { shared } from './shared.js';

/**
 * `{0,date}`, with the style `short`, `medium`, `long` or `full` or a SimpleDateFormat pattern; in ICU's syntax also a
 * `::` skeleton. It serves a plain `{0}` that gets a date, with the short date and time. Each syntax has its own calendar for
 * a locale: `fa` is Gregorian in Java's, and Persian in ICU's.
 */
export const dateType: MessageType<DateValue> = (context) => bindDateArgument(context.name, sharedDate(context));

/** `{0,time}`, with the styles of `dateType`. */
export const timeType: MessageType<DateValue> = (context) => bindDateArgument(context.name, sharedTime(context));

const sharedDate = /* @__PURE__ */ shared((context) => bindStyle(context, 'dateStyle'));
const sharedTime = /* @__PURE__ */ shared((context) => bindStyle(context, 'timeStyle'));

function bindStyle(context: TypeContext, option: StyleOption): ArgumentFormat<DateValue> {
  if (context.syntax !== 'icu') return bindJavaStyle(context, option);
  const { locale, data, timeZone } = context;
  return createIcuDateFormatter({
    locale,
    data,
    timeZone,
    ...(skeletonOptions(context) ?? javaStyleOptions(context, option)),
  });
}

function skeletonOptions({ style, locale, data }: TypeContext): DateFormatOptions | undefined {
  const prefix = /^\s*::/.exec(style)?.[0];
  if (!prefix) return undefined;
  const skeleton = style.slice(prefix.length).trimEnd();
  const offsetOf = (offset: number): number => Math.min(style.length, prefix.length + offset);
  return { pattern: placeFaults(style, offsetOf, () => patternOfSkeleton(skeleton, { locale, data })) };
}
