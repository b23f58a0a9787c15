import {
  bindDateFormat,
  buddhistFields,
  calendarFields,
  japaneseFields,
  minguoFields,
  persianFields,
  ummAlQuraFields,
  zoneFields,
} from '@x/date-format/internal';
import type { MessageType } from '@x/message-format';
import { bindDateArgument } from '@x/message-format/internal';
import type { DateArgument } from '../model/arguments.js';
import { formatKey } from '../model/compiled.js';
import { catalogIn } from './patterns.js';

/** Code that only some date patterns need, such as `zoneEngine`. */
export type DateEngine = (...args: never[]) => unknown;

/** For weeks, days of the year, and Java's Buddhist and Japanese calendars. */
export const calendarEngine: DateEngine = calendarFields;

// For the calendars of ICU messages. They come before `calendarEngine`.
export const buddhistEngine: DateEngine = buddhistFields;
export const japaneseEngine: DateEngine = japaneseFields;
export const minguoEngine: DateEngine = minguoFields;
export const persianEngine: DateEngine = persianFields;
export const ummAlQuraEngine: DateEngine = ummAlQuraFields;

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
