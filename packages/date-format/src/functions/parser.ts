import { checkOptions, checkString, ParseError } from '@x/base';
import { resolveTag } from '@x/locale';
import type { DateValue } from '../arithmetic/moment.js';
import { resolveZone } from '../arithmetic/zones/zone.js';
import { checkLetterCase } from '../engines/input/check-pattern.js';
import { withIsoDates } from '../engines/input/iso.js';
import { bindLocaleReader } from '../engines/input/locale-reader.js';
import { isFault } from '../engines/input/model.js';
import { isMinuteOrSecond } from '../engines/input/numbers.js';
import { settingsOf } from '../engines/input/settings.js';
import { withPlainYear } from '../engines/input/stock.js';
import { bindSystemReader } from '../engines/input/system-reader.js';
import { foldText, originalIndex } from '../engines/input/text.js';
import { bindFastDateReader } from '../engines/read/fast-date.js';
import { systemReckoning } from '../engines/read/system-reckoning.js';
import { lacksDateData, missingDateData } from '../locale-data/dates/available.js';
import { digitsOf } from '../locale-data/dates/read-dates.js';
import { resolveOptions } from '../patterns/options.js';
import { parseDatePattern } from '../patterns/parse.js';
import { calendarFor, type DateFormatOptions } from './calendar-option.js';

export interface DateParserOptions extends DateFormatOptions {
  /** The start of the hundred years in which `y` and `yy` place two digits. The default is 80 years ago. */
  readonly twoDigitYearStart?: DateValue | undefined;
  /**
   * Gives the larger fields that the pattern lacks: the year of `MMMM d`, and the day of `HH:mm`. The default is
   * 1 January 1970.
   */
  readonly referenceDate?: DateValue | undefined;
  /** The earliest instant that is accepted. A pattern without a time accepts the whole day, month or year that holds it. */
  readonly min?: DateValue | undefined;
  /** The latest instant that is accepted. It catches a Buddhist year in a Gregorian field, as `min` does a Persian one. */
  readonly max?: DateValue | undefined;
}

export type DateParseResult =
  { readonly ok: true; readonly value: Date } | { readonly ok: false; readonly error: ParseError };

export interface DateParser {
  (text: string): Date;
  /** The pattern in use; for a style, the locale's. */
  readonly pattern: string;
  /** The date, or the error that a call would throw. */
  readonly tryParse: (text: string) => DateParseResult;
  /** Whether the text is a date, or can become one by more typing at its end. */
  readonly isPartial: (text: string) => boolean;
}

/**
 * Makes a function that reads what people type into a form. The whole text must be a date that exists, outer white
 * space aside; otherwise it throws a `ParseError` that names the cause and the place.
 *
 * @throws RangeError `MISSING_LOCALE_DATA` for a style or names where `hasDateData` is false.
 * @throws RangeError `MISSING_CALENDAR` where `calendars` is given, and lacks the one that the locale's `ca` keyword asks for.
 * @example
 * createDateParser({ pattern: 'yyyy-MM-dd', timeZone: 'UTC' })('2025-04-30'); // 2025-04-30T00:00:00.000Z
 */
export function createDateParser(options: DateParserOptions = {}): DateParser {
  checkOptions(options);
  const { data, dateStyle, timeStyle } = options;
  const isStock = options.pattern === undefined;
  const tag = resolveTag(options.locale);
  if (isStock && lacksDateData(tag, data)) throw missingDateData(tag);

  const chosen = calendarFor(options);
  const other = typeof chosen === 'string' ? undefined : chosen;
  const { pattern, rules } =
    typeof chosen === 'string' ? resolveOptions(options, chosen) : chosen.resolveOptions(options);
  const parsed = isStock ? withPlainYear(parseDatePattern(pattern)) : parseDatePattern(pattern);
  if (!isStock) checkLetterCase(pattern, parsed.fields);
  const reckoning = { zone: { ...resolveZone(options.timeZone), movesOn: true }, rules };
  const settings = settingsOf(parsed, other ? systemReckoning(other.system, reckoning, parsed) : reckoning, options);
  const digits = [...digitsOf(tag, data)];
  const styles = isStock ? { dateStyle, timeStyle } : undefined;
  const locale = { tag, data, digits, styles };
  const own = other
    ? bindSystemReader(parsed, locale, other.readData(tag, data), settings)
    : bindLocaleReader(parsed, locale, settings);
  const reader = withIsoDates(own, parsed, locale, settings);
  // The fast reader takes `7.5` by `H.mm` for 7:05, as Java does.
  const hasDottedClock = parsed.fields.some((field) => isMinuteOrSecond(field) && field.lead.endsWith('.'));
  const readFast = settings.reference.size === 0 && !hasDottedClock && !other ? bindFastDateReader(parsed) : undefined;

  const read = (text: string): Date | ParseError => {
    checkString('text', text);
    const fast = readFast?.(text, 0, settings);
    if (fast?.end === text.length && fast.millis >= settings.min && fast.millis <= settings.max) {
      return new Date(fast.millis);
    }
    const typed = foldText(text, digits);
    const result = reader.read(typed);
    if (!isFault(result)) return new Date(result);
    return new ParseError(result.code, result.reason, text, originalIndex(typed, result.index));
  };

  const parse = (text: string): Date => {
    const result = read(text);
    if (result instanceof ParseError) throw result;
    return result;
  };
  const tryParse = (text: string): DateParseResult => {
    const result = read(text);
    return result instanceof ParseError ? { ok: false, error: result } : { ok: true, value: result };
  };
  const isPartial = (text: string): boolean => {
    checkString('text', text);
    const typed = foldText(text, digits);
    return !isFault(reader.read(typed)) || reader.canComplete(typed);
  };
  return Object.assign(parse, { pattern, tryParse, isPartial });
}
