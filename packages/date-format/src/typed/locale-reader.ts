import type { LocaleData } from '@x/locale';
import { lacksDateData, missingDateData } from '../data/available.js';
import type { DatesData, DateStyle } from '../data/dates.js';
import { hostLocaleOf } from '../data/host-locale.js';
import { calendarDataOf, hostDates, readDates } from '../data/read-dates.js';
import { readRecordedDates } from '../data/recorded-dates.js';
import { stockPattern } from '../data/stock-pattern.js';
import { type DatePattern, isNamed } from '../pattern/model.js';
import { parseDatePattern } from '../pattern/parse.js';
import { resolveZone } from '../zone/zone.js';
import type { Settings } from './draft.js';
import { isFault } from './model.js';
import type { PlanSource } from './plan.js';
import { bindTypedReader, type TypedReader } from './reader.js';
import { haveSameOrder, joinersOf, withPlainYear } from './stock.js';

export interface TypedLocale {
  readonly tag: string;
  readonly data: LocaleData | undefined;
  readonly digits: readonly string[];
  /** Set where the pattern is a stock one. With neither style, both are short. */
  readonly styles:
    { readonly dateStyle?: DateStyle | undefined; readonly timeStyle?: DateStyle | undefined } | undefined;
}

/** The faults of a text that may follow another pattern. */
const SHAPE_FAULTS = ['EXPECTED_FIELD', 'EXPECTED_TEXT', 'TRAILING_TEXT'];

/**
 * A reader on a locale's data. Where a style comes from records, what the host's Intl writes for that style is read
 * too, if the records do not fit it: it is what the rest of a page shows.
 */
export function bindLocaleReader(pattern: DatePattern, locale: TypedLocale, settings: Settings): TypedReader {
  const { tag, data, digits, styles } = locale;
  const { type } = settings.rules;
  if (pattern.fields.some(isNamed) && lacksDateData(tag, data)) throw missingDateData(tag);

  const zones = { tag, data, preferred: settings.has('zZ') ? [settings.zone, resolveZone()] : [] };
  const isStock = styles !== undefined;
  const hasDateAndTime = isStock && !styles.dateStyle === !styles.timeStyle;
  const dateStyle = hasDateAndTime ? (styles.dateStyle ?? 'short') : styles?.dateStyle;
  const sourceOf = (dates: DatesData, calendar: PlanSource['calendar'], isHost: boolean): PlanSource => {
    const joiners = hasDateAndTime ? joinersOf(calendar.patterns, digits) : [];
    return {
      tag,
      dates,
      calendar,
      isHost,
      dateStyle,
      digits,
      zones,
      isJapanese: type === 'japanese',
      isStock,
      joiners,
    };
  };

  const isHost = !readRecordedDates(tag, data);
  const own = bindTypedReader(
    pattern,
    sourceOf(readDates(tag, data), calendarDataOf(tag, type, data), isHost),
    settings,
  );
  if (isHost || !styles) return own;

  const bindHost = (): TypedReader | null => {
    if (!hostLocaleOf(tag)) return null;
    const dates = hostDates(tag);
    const calendar = type === 'gregory' ? dates : dates.calendars![type]!;
    const hostPattern = withPlainYear(
      parseDatePattern(stockPattern(calendar.patterns, styles.dateStyle, styles.timeStyle)),
    );
    return haveSameOrder(pattern, hostPattern)
      ? bindTypedReader(hostPattern, sourceOf(dates, calendar, true), settings)
      : null;
  };
  return withFallback(own, bindHost);
}

/** The second reader is bound when the first one first fails. The first one's fault stands unless it finds a date. */
function withFallback(first: TypedReader, bindSecond: () => TypedReader | null): TypedReader {
  let bound: { readonly reader: TypedReader | null } | undefined;
  const second = (): TypedReader | null => {
    bound ??= { reader: bindSecond() };
    return bound.reader;
  };
  return {
    read(text) {
      const result = first.read(text);
      if (!isFault(result) || !SHAPE_FAULTS.includes(result.code)) return result;
      const other = second()?.read(text);
      return typeof other === 'number' ? other : result;
    },
    canComplete: (text) => first.canComplete(text) || !!second()?.canComplete(text),
  };
}
