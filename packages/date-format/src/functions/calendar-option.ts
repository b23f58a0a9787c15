import { checkList, checkOptions, checkType, excerpt, memoize, rangeError } from '@x/base';
import { keywordOf, type LocaleData, resolveTag } from '@x/locale';
import type { CalendarSystem } from '../arithmetic/calendars/system.js';
import type { CalendarType } from '../arithmetic/fields/rules.js';
import { calendarTypeOf } from '../locale-data/dates/calendar-rules.js';
import type { CalendarSystemData } from '../locale-data/dates/dates.js';
import { type PatternOptions, type ResolvedOptions, showsDate } from '../patterns/options.js';
import type { DateFormatter } from './java-formatter.js';

/** `persianCalendar`, `minguoCalendar` or `ummAlQuraCalendar`. */
export interface DateCalendar {
  /** The value of the `ca` keyword that asks for it. */
  readonly id: string;
  /** @internal */
  readonly system: CalendarSystem;
  /** @internal */
  readonly resolveOptions: (options: PatternOptions) => ResolvedOptions;
  /** @internal */
  readonly readData: (tag: string, data?: LocaleData) => CalendarSystemData;
  /** @internal */
  readonly createFormatter: (options: PatternOptions) => DateFormatter;
}

/** Give a `pattern`, or one or both styles. With none of them, both styles are `short`. */
export interface DateFormatOptions extends PatternOptions {
  /**
   * Those that the locale's `ca` keyword may ask for, beside the Gregorian, Buddhist and Japanese ones. Any other is then
   * refused. Without this option, it gets a warning and Java's calendar for the locale.
   */
  readonly calendars?: readonly DateCalendar[] | undefined;
}

const EXPORT_NAMES: Readonly<Record<string, string>> = {
  persian: 'persianCalendar',
  roc: 'minguoCalendar',
  'islamic-umalqura': 'ummAlQuraCalendar',
};

/**
 * The calendar of the locale's `ca` keyword, and without one, Java's for the locale.
 * @throws RangeError `MISSING_CALENDAR` where `calendars` is given, and a date needs one that it lacks.
 */
export function calendarFor(options: DateFormatOptions): CalendarType | DateCalendar {
  checkOptions(options);
  const calendars = options.calendars === undefined ? [] : checkList('calendars', options.calendars);
  for (const [index, calendar] of calendars.entries()) {
    checkType((calendar as DateCalendar | null)?.system, `calendars[${index}]`, 'such as persianCalendar', calendar);
  }
  const tag = resolveTag(options.locale);
  const type = calendarTypeOf(tag);
  const asked = keywordOf(tag, 'ca') ?? type;
  if (asked === 'iso8601') return 'gregory';
  if (asked === type || !showsDate(options)) return type;
  const calendar = calendars.find(({ id }) => id === asked);
  if (calendar) return calendar;
  if (options.calendars) throw rangeError(adviceFor(asked), 'MISSING_CALENDAR');
  // The keyword may be a visitor's own setting, which a program that knows of no calendars has to survive.
  warnOnce(`${adviceFor(asked)}. Until then, its dates are in the calendar ${type}`);
  return type;
}

function adviceFor(id: string): string {
  const mend = Object.hasOwn(EXPORT_NAMES, id)
    ? `Import ${EXPORT_NAMES[id]!} from @x/date-format and pass it in the option calendars`
    : `Use Intl.DateTimeFormat, or ask for one of gregory, buddhist, japanese, ${Object.keys(EXPORT_NAMES).join(', ')}`;
  return `The locale asks for the calendar ${excerpt(id)}. ${mend}`;
}

const warnOnce = /* @__PURE__ */ memoize((warning: string): null => {
  console.warn(warning);
  return null;
});
