// DateFormat's factories make a SimpleDateFormat, which extends DateFormat. Apart, the two would import each other.
import { checkInstance, cloneAs, hashString, refuseOtherCopy, wrongType } from '@x/base';
import {
  type FieldPosition,
  type Format,
  locateField,
  type ParsePosition,
  parseWith,
  type Part,
  resetField,
  toCharacterIterator,
  writeSpans,
} from '@x/format';
import { availableLocales, type Locale, type LocaleLike, resolveTag } from '@x/locale';
import { toLocale } from '@x/locale/internal';
import { type DateValue, type Moment, momentOf, toMillis } from '../../arithmetic/moment.js';
import type { TimeZoneLike } from '../../arithmetic/zones/zone.js';
import { type Century, centuryFrom, lazyDefaultCentury } from '../../engines/read/century.js';
import { missingDateData } from '../../locale-data/dates/available.js';
import type { DateStyle } from '../../locale-data/dates/dates.js';
import { fromLocalLetters, toLocalLetters } from '../../patterns/localize.js';
import { Calendar } from '../calendar/calendar.js';
import type { TimeZone } from '../time-zone/time-zone.js';
import { DateFormatConstants } from './constants.js';
import { DateNumberFormat } from './date-number-format.js';
import { type DateEngine, engineFor } from './engine.js';
import { javaFieldsOf, joinNeighbours } from './field.js';
import type { IntegerFormat } from './number-format.js';
import { parseInto } from './parse.js';
import { stockPatternOf, styleOf } from './stock.js';
import { DateFormatSymbols } from './symbols.js';

/** Java's `DateFormat`: the stock styles of a locale, and the base of date formats. A subclass needs `format` and `parse`. */
export abstract class DateFormat extends DateFormatConstants {
  /** Holds the zone, the week rules and the leniency, and the time that was last written or read. */
  protected calendar: Calendar;
  /** @internal */
  readonly tag: string;
  /** @internal Absent until it is set or asked for; till then the engine writes the digits itself. */
  customNumbers: IntegerFormat | undefined;

  protected constructor(locale?: LocaleLike) {
    super();
    this.tag = resolveTag(locale);
    this.calendar = Calendar.getInstance(undefined, this.tag);
  }

  /** The short date and time of the default locale. */
  static getInstance(): SimpleDateFormat {
    return new SimpleDateFormat();
  }

  static getDateInstance(style: number = DateFormat.DEFAULT, locale?: LocaleLike): SimpleDateFormat {
    return stockFormat(locale, styleOf('style', style));
  }

  static getTimeInstance(style: number = DateFormat.DEFAULT, locale?: LocaleLike): SimpleDateFormat {
    return stockFormat(locale, undefined, styleOf('style', style));
  }

  static getDateTimeInstance(
    dateStyle: number = DateFormat.DEFAULT,
    timeStyle: number = DateFormat.DEFAULT,
    locale?: LocaleLike,
  ): SimpleDateFormat {
    return stockFormat(locale, styleOf('dateStyle', dateStyle), styleOf('timeStyle', timeStyle));
  }

  static getAvailableLocales(): Locale[] {
    return availableLocales();
  }

  abstract override format(date: DateValue, fieldPosition?: FieldPosition): string;

  /** Text after the date is left unread. Without a `position` a failure throws; with one it gives `null`. */
  abstract parse(text: string): Date;
  abstract parse(text: string, position: ParsePosition | undefined): Date | null;

  parseObject(text: string, position?: ParsePosition): Date | null {
    return this.parse(text, position);
  }

  /** The format's own calendar: a change to it changes the format. */
  getCalendar(): Calendar {
    return this.calendar;
  }

  /** Also brings that calendar's zone and leniency. */
  setCalendar(calendar: Calendar): void {
    checkInstance('calendar', calendar, Calendar, 'a Calendar');
    this.calendar = calendar;
  }

  /** The format's own number format, which starts as a `DateNumberFormat`. */
  getNumberFormat(): IntegerFormat {
    return (this.customNumbers ??= new DateNumberFormat(this.tag));
  }

  setNumberFormat(numberFormat: IntegerFormat): void {
    if (!(numberFormat as Partial<IntegerFormat> | null)?.setMinimumIntegerDigits) {
      throw wrongType('numberFormat', 'a NumberFormat or a DateNumberFormat', numberFormat);
    }
    this.customNumbers = numberFormat;
  }

  getTimeZone(): TimeZone {
    return this.calendar.getTimeZone();
  }

  setTimeZone(timeZone: TimeZoneLike): void {
    this.calendar.setTimeZone(timeZone);
  }

  isLenient(): boolean {
    return this.calendar.isLenient();
  }

  /** Lenient parsing, the default, reads 32 January as 1 February. */
  setLenient(lenient: boolean): void {
    this.calendar.setLenient(lenient);
  }

  override clone(): this {
    return this.copyTo(cloneAs(this, DateFormat as unknown as new (tag: string) => DateFormat, this.tag));
  }

  /** @internal */
  copyTo(copy: this): this {
    return Object.assign(copy, { calendar: this.calendar.clone(), customNumbers: this.customNumbers?.clone() });
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof DateFormat) || other.constructor !== this.constructor) return false;
    const settings = ({ calendar }: DateFormat): string =>
      [calendar.getFirstDayOfWeek(), calendar.getMinimalDaysInFirstWeek(), calendar.isLenient()].join();
    const numbers = (format: DateFormat): IntegerFormat => format.customNumbers ?? new DateNumberFormat(format.tag);
    return (
      settings(other) === settings(this) &&
      other.getTimeZone().equals(this.getTimeZone()) &&
      numbers(other).equals(numbers(this))
    );
  }
}

/** Java's `SimpleDateFormat`: writes and reads dates by a pattern such as `yyyy-MM-dd HH:mm`. */
export class SimpleDateFormat extends DateFormat {
  /** @internal The pattern is a style's. */
  isStock: boolean;
  #engine: DateEngine;
  #century: () => Century;

  /** Without a pattern: the short date and time. With symbols, all else is the default locale's. */
  constructor(pattern?: string, localeOrSymbols?: LocaleLike | DateFormatSymbols) {
    refuseOtherCopy('symbols', localeOrSymbols, DateFormatSymbols);
    const symbols = localeOrSymbols instanceof DateFormatSymbols ? localeOrSymbols : undefined;
    super(symbols ? undefined : (localeOrSymbols as LocaleLike));
    this.isStock = pattern === undefined;
    this.#century = lazyDefaultCentury(this.calendar.state.reckoning);
    // Bound now, so that locale data which is registered later leaves this format as it is.
    this.#engine = this.#engineFor(pattern === undefined ? stockPatternOf(this.tag) : pattern, symbols?.clone());
  }

  format(date: DateValue, fieldPosition?: FieldPosition): string {
    const { writer } = this.#bound();
    if (fieldPosition === undefined) return writer(this.#locate(date));
    const spanned = writeSpans(writer.write, this.#locate(date));
    resetField(fieldPosition);
    return locateField(spanned, fieldPosition, javaFieldsOf);
  }

  override formatToParts(date: DateValue): Part[] {
    return this.#bound().writer.toParts(this.#locate(date));
  }

  override formatToCharacterIterator(date: DateValue): ReturnType<Format['formatToCharacterIterator']> {
    const spanned = writeSpans(this.#bound().writer.write, this.#locate(date));
    return toCharacterIterator(joinNeighbours(spanned), javaFieldsOf);
  }

  /** As in Java, a zone's name in the text becomes this format's zone. */
  parse(text: string): Date;
  parse(text: string, position: ParsePosition | undefined): Date | null;
  parse(text: string, position?: ParsePosition): Date | null {
    const { lacksData, needsNames, reader } = this.#bound();
    if (lacksData && (needsNames || this.isStock)) throw missingDateData(this.tag);
    return parseWith(text, position, 'a date', (_, at) => parseInto(this.calendar, reader, this.#century, text, at));
  }

  toPattern(): string {
    return this.#engine.settings.pattern;
  }

  applyPattern(pattern: string): void {
    this.#engine = this.#engineFor(pattern, this.#engine.settings.symbols);
    this.isStock = false;
  }

  /** The pattern in the letters of `getDateFormatSymbols().getLocalPatternChars()`. */
  toLocalizedPattern(): string {
    return toLocalLetters(this.#engine.settings.pattern, this.getDateFormatSymbols().getLocalPatternChars());
  }

  applyLocalizedPattern(pattern: string): void {
    this.applyPattern(fromLocalLetters(pattern, this.getDateFormatSymbols().getLocalPatternChars()));
  }

  /** A copy: to change the symbols, set it back. */
  getDateFormatSymbols(): DateFormatSymbols {
    return this.#engine.settings.symbols?.clone() ?? new DateFormatSymbols(this.tag);
  }

  setDateFormatSymbols(symbols: DateFormatSymbols): void {
    checkInstance('symbols', symbols, DateFormatSymbols, 'a DateFormatSymbols');
    this.#engine = this.#engineFor(this.#engine.settings.pattern, symbols.clone());
  }

  get2DigitYearStart(): Date {
    return new Date(this.#century().millis);
  }

  /** Two digits for `y` or `yy` are read as a date in the hundred years from `start`. The default is 80 years ago. */
  set2DigitYearStart(start: DateValue): void {
    const century = centuryFrom(this.calendar.state.reckoning, toMillis(start, 'start'));
    this.#century = () => century;
  }

  override clone(): this {
    const copy = this.copyTo(cloneAs(this, SimpleDateFormat, '', this.tag));
    copy.#engine = this.#engine;
    copy.#century = this.#century;
    return copy;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof SimpleDateFormat &&
      other.toPattern() === this.toPattern() &&
      super.equals(other) &&
      other.getDateFormatSymbols().equals(this.getDateFormatSymbols())
    );
  }

  override hashCode(): number {
    return hashString(this.toPattern());
  }

  override toString(): string {
    return `SimpleDateFormat [locale: "${toLocale(this.tag).getDisplayName()}", pattern: "${this.toPattern()}"]\n`;
  }

  #engineFor(pattern: string, symbols: DateFormatSymbols | undefined): DateEngine {
    const calendar = this.calendar.state.rules.type;
    return engineFor({ pattern, tag: this.tag, calendar, numberFormat: this.customNumbers, symbols });
  }

  /** The engine, bound anew if the calendar or the number format was replaced. */
  #bound(): DateEngine {
    const { pattern, calendar, numberFormat, symbols } = this.#engine.settings;
    const isCurrent = calendar === this.calendar.state.rules.type && numberFormat === this.customNumbers;
    if (!isCurrent) this.#engine = this.#engineFor(pattern, symbols);
    return this.#engine;
  }

  /** As in Java, the calendar keeps the time that was last written. */
  #locate(date: DateValue): Moment {
    const { state } = this.calendar;
    const moment = momentOf(date, state.timeZone.zone, state.rules);
    state.millis = moment.millis;
    return moment;
  }
}

function stockFormat(locale: LocaleLike | undefined, dateStyle?: DateStyle, timeStyle?: DateStyle): SimpleDateFormat {
  const format = new SimpleDateFormat(stockPatternOf(resolveTag(locale), dateStyle, timeStyle), locale);
  format.isStock = true;
  return format;
}
