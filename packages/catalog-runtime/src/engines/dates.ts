import { bindDateFormat, calendarFields, zoneFields } from '@x/date-format/internal';
import type { MessageType } from '@x/message-format';
import { bindDateArgument } from '@x/message-format/internal';
import type { DateArgument } from '../model/arguments.js';
import { formatKey } from '../model/compiled.js';
import { catalogIn } from './patterns.js';

/** Code that only some date patterns need: `calendarEngine` or `zoneEngine`. */
export type DateEngine = (...args: never[]) => unknown;

/** For weeks, days of the year, and the Buddhist and Japanese calendars. */
export const calendarEngine: DateEngine = calendarFields;

/** For the names and offsets of zones. */
export const zoneEngine: DateEngine = zoneFields;

/** `dateType` and `timeType` for the styles that the compiler has resolved. */
export function resolvedDateType(...engines: readonly DateEngine[]): MessageType<DateArgument> {
  return (context) => {
    const { dates, zones } = catalogIn(context);
    const spec = dates![formatKey(context)]!;
    const format = bindDateFormat(spec.zones ? { ...spec, zones } : spec, context.timeZone, engines as never);
    return bindDateArgument(context.name, format);
  };
}
