// `dateType` and `timeType` for a caller that knows that its syntax is Java's, and so needs no skeletons and none of ICU's calendars.
import type { DateFormatOptions, DateValue } from '@x/date-format';
import { createJavaDateFormatter } from '@x/date-format/internal';
import type { ArgumentFormat, MessageType, TypeContext } from '../bind/message-type.js';
import { bindDateArgument, dateStyleOf } from './date-argument.js';
import { shared } from './shared.js';

export type StyleOption = 'dateStyle' | 'timeStyle';

export const javaDateType: MessageType<DateValue> = (context) => bindDateArgument(context.name, sharedDate(context));
export const javaTimeOfDayType: MessageType<DateValue> = (context) =>
  bindDateArgument(context.name, sharedTime(context));

const sharedDate = /* @__PURE__ */ shared((context) => bindJavaStyle(context, 'dateStyle'));
const sharedTime = /* @__PURE__ */ shared((context) => bindJavaStyle(context, 'timeStyle'));

export function bindJavaStyle(context: TypeContext, option: StyleOption): ArgumentFormat<DateValue> {
  const { locale, data, timeZone } = context;
  return createJavaDateFormatter({ locale, data, timeZone, ...javaStyleOptions(context, option) });
}

export function javaStyleOptions({ type, style }: TypeContext, option: StyleOption): DateFormatOptions {
  // A plain {0} has the formatter's default, which is the short date and time.
  if (!type) return {};
  const named = dateStyleOf(style);
  return named ? { [option]: named } : { pattern: style };
}
