// What DateTimeFormatter takes from a locale.
import { PROLEPTIC } from '../../arithmetic/days.js';
import type { CalendarRules } from '../../arithmetic/fields/rules.js';
import { calendarRulesOf } from '../../locale-data/dates/calendar-rules.js';
import type { DayPeriod } from '../../locale-data/dates/dates.js';
import { dayPeriodsOf, eraNamesOf, javaTimeErasOf, namesOf } from '../../locale-data/dates/names.js';
import { localizedGmt, readZones } from '../../locale-data/zones/names.js';
import { type ChronologyRules, ISO, isJapanese, JAPANESE_ERA_SHIFT } from './chronology.js';
import type { NameElement, NameWidth, Source } from './elements.js';
import { AM_PM, type Counting, DAY_OF_WEEK, ERA, MONTH, QUARTER } from './fields.js';

/** The characters of numbers, each one UTF-16 unit. */
export interface DecimalSymbols {
  readonly zero: string;
  readonly plus: string;
  readonly minus: string;
  readonly point: string;
}

export const ASCII_SYMBOLS: DecimalSymbols = { zero: '0', plus: '+', minus: '-', point: '.' };

/** All that a layout is bound to. */
export interface Context extends Counting, Source {
  readonly symbols: DecimalSymbols;
}

export function contextOf(
  { tag, data }: Source,
  chronology: ChronologyRules = ISO,
  symbols: DecimalSymbols = ASCII_SYMBOLS,
): Context {
  let rules: CalendarRules | undefined;
  const weeks = (): CalendarRules =>
    (rules ??= { ...calendarRulesOf(tag, data), type: 'gregory', changeDay: PROLEPTIC });
  return { tag, data, chronology, symbols, weeks };
}

/** For the layouts of ISO 8601, which show nothing of a locale. */
export const NO_LOCALE: Source = { tag: 'und' };

/** A field's names by their values. Most fields have none. */
export function namesFor(element: NameElement, context: Context): ReadonlyMap<number, string> {
  const { tag, data } = context;
  const { field, width, standalone, names } = element;
  if (names) return names;
  switch (field) {
    case ERA:
      return erasOf(context, width);
    case AM_PM:
      return numberedFrom(0, namesOf(tag, 'amPm', width, data));
    case MONTH: {
      const { months, standaloneMonths = months } = context.chronology.cldr?.dataOf(tag, data) ?? {};
      const own = standalone ? standaloneMonths : months;
      return numberedFrom(
        1,
        own ? (own[width] ?? own.short) : namesOf(tag, standalone ? 'standaloneMonths' : 'months', width, data),
      );
    }
    case QUARTER:
      return numberedFrom(1, namesOf(tag, standalone ? 'standaloneQuarters' : 'quarters', width, data));
    case DAY_OF_WEEK: {
      const [sunday, ...others] = namesOf(tag, standalone ? 'standaloneWeekdays' : 'weekdays', width, data);
      return numberedFrom(1, [...others, sunday!]);
    }
    default:
      return new Map();
  }
}

function erasOf({ tag, data, chronology }: Context, width: NameWidth): Map<number, string> {
  if (chronology === ISO) return numberedFrom(0, javaTimeErasOf(tag, width, data));
  const eras = chronology.cldr?.dataOf(tag, data).eras;
  // The present era is 1, whether or not there is one before it.
  if (eras) return numberedFrom(2 - chronology.calendar.eras.length, eras[width] ?? eras.short);
  if (!isJapanese(chronology)) return numberedFrom(0, eraNamesOf(tag, 'buddhist', width, data));
  // java.time has no era before Meiji.
  return numberedFrom(1 - JAPANESE_ERA_SHIFT, eraNamesOf(tag, 'japanese', width, data).slice(1));
}

function numberedFrom(first: number, names: readonly string[]): Map<number, string> {
  return new Map(names.map((name, index) => [first + index, name]));
}

const HALF_DAY_MINUTES = 720;

/** The locale's parts of the day, in the order to try them: noon and midnight first, AM and PM last. */
export function periodsFor({ tag, data }: Source): DayPeriod[] {
  const halves = [0, 1].map((half) => ({
    from: half * HALF_DAY_MINUTES,
    before: (half + 1) * HALF_DAY_MINUTES,
    short: namesOf(tag, 'amPm', 'short', data)[half]!,
    long: namesOf(tag, 'amPm', 'long', data)[half]!,
    narrow: namesOf(tag, 'amPm', 'narrow', data)[half]!,
  }));
  const periods = dayPeriodsOf(tag, data);
  const points = periods.filter(({ from, before }) => from === before);
  const spans = periods.filter(({ from, before }) => from !== before);
  return [...points, ...spans, ...halves];
}

export function periodHolds({ from, before }: DayPeriod, minuteOfDay: number): boolean {
  if (from === before) return minuteOfDay === from;
  return from < before ? minuteOfDay >= from && minuteOfDay < before : minuteOfDay >= from || minuteOfDay < before;
}

/** From a text's first letter to its last, with the dot of an abbreviation. */
const WORDS = /\p{L}(.*[\p{L}\p{M}]\.?)?/u;

/** The locale's word for GMT, such as `UTC` in French. Where the data has none, it is cut from an offset's text. */
export function gmtWordOf({ tag, data }: Source): string {
  return readZones(tag, data).zero || WORDS.exec(localizedGmt(tag, 3_600_000, data))?.[0] || 'GMT';
}
