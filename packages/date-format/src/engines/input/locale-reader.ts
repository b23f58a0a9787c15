import type { LocaleData } from '@x/locale';
import { resolveZone } from '../../arithmetic/zones/zone.js';
import { lacksDateData, missingDateData } from '../../locale-data/dates/available.js';
import type { CalendarData, DatesData, DateStyle } from '../../locale-data/dates/dates.js';
import { hostLocaleOf } from '../../locale-data/dates/host-locale.js';
import { eraNamesOf } from '../../locale-data/dates/names.js';
import { calendarDataOf, hostDates, readDates } from '../../locale-data/dates/read-dates.js';
import { readRecordedDates } from '../../locale-data/dates/recorded-dates.js';
import { stockPattern } from '../../locale-data/dates/stock-pattern.js';
import { type DatePattern, isNamed } from '../../patterns/model.js';
import { parseDatePattern } from '../../patterns/parse.js';
import type { Settings } from './draft.js';
import { isShapeFault } from './faults.js';
import { isFault } from './model.js';
import type { PlanSource } from './plan.js';
import { bindTypedReader, type TypedReader } from './reader.js';
import { haveSameOrder, longStyleWords, withPlainYear } from './stock.js';

export interface TypedLocale {
  readonly tag: string;
  readonly data: LocaleData | undefined;
  readonly digits: readonly string[];
  /** Set where the pattern is a stock one. With neither style, both are short. */
  readonly styles:
    { readonly dateStyle?: DateStyle | undefined; readonly timeStyle?: DateStyle | undefined } | undefined;
}

/**
 * A reader on a locale's data. A text that does not fit a style's pattern may be what others write for that style: the
 * host's Intl, where the pattern is a record's, or a version of CLDR with a clock of twelve hours, as JDK 17 has in China.
 */
export function bindLocaleReader(pattern: DatePattern, locale: TypedLocale, settings: Settings): TypedReader {
  const { tag, data, styles } = locale;
  if (pattern.fields.some(isNamed) && lacksDateData(tag, data)) throw missingDateData(tag);
  const isHost = !readRecordedDates(tag, data);
  const calendar = calendarDataOf(tag, settings.rules.type, data);
  const own = bindTypedReader(pattern, sourceOf(locale, settings, readDates(tag, data), calendar, isHost), settings);
  if (!styles) return own;

  const bindOthers = (): TypedReader[] => {
    const hostLocale = hostLocaleOf(tag);
    if (!hostLocale) return [];
    const hostTags = [...(isHost ? [] : [tag]), ...(settings.has('Hk') ? [`${hostLocale}-u-hc-h12`] : [])];
    return hostTags.flatMap((hostTag) => {
      const dates = hostDates(hostTag);
      // The host's calendars, unlike a record's, include the Gregorian one.
      const hostCalendar = dates.calendars![settings.rules.type as 'japanese']!;
      const other = withPlainYear(
        parseDatePattern(stockPattern(hostCalendar.patterns, styles.dateStyle, styles.timeStyle)),
      );
      if (!haveSameOrder(pattern, other)) return [];
      return bindTypedReader(other, sourceOf(locale, settings, dates, hostCalendar, true), settings);
    });
  };
  return withFallbacks(own, bindOthers);
}

export function sourceOf(
  { tag, data, digits, styles }: TypedLocale,
  { zone, rules, has, other }: Settings,
  dates: DatesData,
  calendar: CalendarData,
  isHost: boolean,
): PlanSource {
  return {
    tag,
    dates,
    calendar,
    narrowEras: rules.type === 'japanese' && has('G') ? eraNamesOf(tag, 'japanese', 'narrow', data) : undefined,
    isHost,
    dateStyle: styles && has('ML') ? (styles.dateStyle ?? 'short') : undefined,
    digits,
    zones: { tag, data, preferred: has('zZ') ? [zone, resolveZone()] : [] },
    isJapanese: rules.type === 'japanese',
    yearWidth: yearWidthOf(rules, other),
    isStock: styles !== undefined,
    longStyleWords: styles && has('m') ? longStyleWords(calendar.patterns, digits) : [],
  };
}

function yearWidthOf(rules: Settings['rules'], other: Settings['other']): number {
  // A Japanese era lasts less than a century, and the Minguo calendar is in its second.
  if (rules.type === 'japanese') return 2;
  return other?.system.hasShortYears ? 3 : 4;
}

/** The others are bound when the first reader first fails. Its fault stands unless one of them finds a date. */
function withFallbacks(first: TypedReader, bindOthers: () => TypedReader[]): TypedReader {
  let bound: TypedReader[] | undefined;
  const others = (): TypedReader[] => (bound ??= bindOthers());
  return {
    read(text) {
      const result = first.read(text);
      if (!isShapeFault(result)) return result;
      return (
        others()
          .map((other) => other.read(text))
          .find((each) => !isFault(each)) ?? result
      );
    },
    canComplete: (text) => first.canComplete(text) || others().some((other) => other.canComplete(text)),
  };
}
