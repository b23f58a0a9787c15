import type {
  CalendarData,
  DateNames,
  DatesData,
  DateStyle,
  DayPeriod,
  TextWidth,
} from '../../locale-data/dates/dates.js';
import { hostDayPeriodsOf, hostNamesOf } from '../../locale-data/dates/names.js';
import { everyDays, hostFormat, partOf, showsWeekYear } from '../../locale-data/dates/probe.js';
import { type PatternField, widthOf } from '../../patterns/model.js';
import type { Name, NameLists } from './names.js';

/** Where a parser's names come from. */
export interface NameSource {
  readonly tag: string;
  readonly dates: DatesData;
  readonly calendar: CalendarData;
  /** Where people type them, as in R7/4/30: in the Japanese calendar and in a `CalendarSystem`. */
  readonly narrowEras?: readonly string[] | undefined;
  /** `dates` is the host's, which gives its rarer names only when asked. */
  readonly isHost: boolean;
  /** Set where the pattern is a stock one with a date. */
  readonly dateStyle: DateStyle | undefined;
}

/** Every form of the names that `G`, `M`, `L`, `E` or `a` stands for. The one that the field writes is first. */
export function nameListsOf(field: PatternField, source: NameSource): NameLists {
  const { tag, dates, calendar, isHost } = source;
  const widths: TextWidth[] = widthOf(field) === 'long' ? ['long', 'short'] : ['short', 'long'];
  const lists = (names: DateNames | undefined, first = 0): Name[][] =>
    names ? widths.map((width) => numbered(names[width], first)) : [];

  switch (field.letter) {
    case 'G':
      return [...lists(calendar.eras), numbered(source.narrowEras ?? [])];
    case 'a':
      return [
        numbered(dates.amPm.long),
        numbered(dates.amPm.short),
        periodNames(isHost ? hostDayPeriodsOf(tag) : (dates.dayPeriods ?? [])),
        numbered(['AM', 'PM']),
      ];
    case 'E': {
      const alone = isHost ? widths.map((width) => numbered(hostNamesOf(tag, 'standaloneWeekdays', width), 1)) : [];
      return [...lists(dates.weekdays, 1), ...lists(dates.standaloneWeekdays, 1), ...alone];
    }
    case 'L':
      return [...lists(dates.standaloneMonths), ...lists(dates.months)];
    default:
      return [...lists(dates.months), ...lists(dates.standaloneMonths), styleMonths(source)];
  }
}

/** The months as the host's stock style shows them, where that is in no list of names: Hawaiian has Roman numerals. */
export function styleMonths({ tag, isHost, dateStyle }: NameSource): Name[] {
  if (!isHost || !dateStyle) return [];
  const format = hostFormat(tag, { dateStyle });
  if (showsWeekYear(format)) return [];
  const shown = everyDays(31, 12).map((millis) => partOf(format, 'month', millis));
  return numbered(shown).filter(({ text }) => !/^\d+$/.test(text));
}

function numbered(texts: readonly string[], first = 0): Name[] {
  return texts.map((text, index) => ({ text, value: first + index }));
}

/** A part of the day, such as `at night`, may be AM or PM. The hour decides. */
function periodNames(periods: readonly DayPeriod[]): Name[] {
  return periods.flatMap((period) =>
    [period.short, period.long].flatMap((text) => [0, 1].map((value) => ({ text, value, period }))),
  );
}
