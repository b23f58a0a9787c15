// DateFormat's factories make a SimpleDateFormat, which extends DateFormat, so the two share a module.
import { checkInteger, checkPattern, cloneAs, hashString, wrongType } from '@x/base';
import { type FieldPosition, type Format, type ParsePosition, parseWith, type Part, PatternError } from '@x/format';
import { locateField, resetField, toCharacterIterator, writeSpans } from '@x/format/internal';
import type { Locale, LocaleLike } from '@x/locale';
import { availableLocales, resolveTag, toLocale } from '@x/locale/internal';
import { Calendar } from '../calendar/calendar.js';
import { calendarTypeOf } from '../data/calendar-rules.js';
import type { DateStyle } from '../data/dates.js';
import { calendarDataOf } from '../data/read-dates.js';
import { stockPattern } from '../data/stock-pattern.js';
import { type DateValue, type Moment, momentOf, toMillis } from '../moment.js';
import { allLetters, translatePattern } from '../pattern/localize.js';
import { type DatePattern, PATTERN_LETTERS } from '../pattern/model.js';
import { parseDatePattern } from '../pattern/parse.js';
import { type Century, centuryFrom } from '../read/century.js';
import { localeReadingVocabulary } from '../read/vocabulary.js';
import type { TimeZone } from '../zone/time-zone.js';
import type { TimeZoneLike } from '../zone/zone.js';
import { DateFormatConstants } from './constants.js';
import { DateNumberFormat } from './date-number-format.js';
import { DateEngine } from './engine.js';
import { javaFieldsOf, joinNeighbours } from './field.js';
import { type IntegerFormat, numberVocabulary } from './number-format.js';
import { DateFormatSymbols } from './symbols.js';
import { symbolsVocabulary } from './symbols-vocabulary.js';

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
    return new SimpleDateFormat(stock(locale, styleOf('style', style)), locale);
  }

  static getTimeInstance(style: number = DateFormat.DEFAULT, locale?: LocaleLike): SimpleDateFormat {
    return new SimpleDateFormat(stock(locale, undefined, styleOf('style', style)), locale);
  }

  static getDateTimeInstance(
    dateStyle: number = DateFormat.DEFAULT,
    timeStyle: number = DateFormat.DEFAULT,
    locale?: LocaleLike,
  ): SimpleDateFormat {
    return new SimpleDateFormat(
      stock(locale, styleOf('dateStyle', dateStyle), styleOf('timeStyle', timeStyle)),
      locale,
    );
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
    if (!(calendar instanceof Calendar)) throw wrongType('calendar', 'a Calendar', calendar);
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
  #pattern: string;
  #parsed: DatePattern;
  #symbols: DateFormatSymbols | undefined;
  #century: Century;
  #engine: DateEngine | undefined;

  /** Without a pattern: the short date and time. With symbols, all else is the default locale's. */
  constructor(pattern?: string, localeOrSymbols?: LocaleLike | DateFormatSymbols) {
    const symbols = localeOrSymbols instanceof DateFormatSymbols ? localeOrSymbols : undefined;
    super(symbols ? undefined : (localeOrSymbols as LocaleLike));
    this.#parsed = parseDatePattern((this.#pattern = pattern === undefined ? stock(this.tag) : pattern));
    this.#symbols = symbols?.clone();
    this.#century = centuryFrom(this.calendar.reckoning);
    // Bound now, so that locale data which is registered later leaves this format as it is.
    this.#bound();
  }

  format(date: DateValue, fieldPosition?: FieldPosition): string {
    const { writer } = this.#bound();
    if (fieldPosition === undefined) return writer(date);
    const spanned = writeSpans(writer.write, date);
    resetField(fieldPosition);
    return locateField(spanned, fieldPosition, javaFieldsOf);
  }

  override formatToParts(date: DateValue): Part[] {
    return this.#bound().writer.toParts(date);
  }

  override formatToCharacterIterator(date: DateValue): ReturnType<Format['formatToCharacterIterator']> {
    return toCharacterIterator(joinNeighbours(writeSpans(this.#bound().writer.write, date)), javaFieldsOf);
  }

  /** As in Java, a zone's name in the text becomes this format's zone. */
  parse(text: string): Date;
  parse(text: string, position: ParsePosition | undefined): Date | null;
  parse(text: string, position?: ParsePosition): Date | null {
    return parseWith(text, position, 'a date', this.#read);
  }

  readonly #read = (text: string, at: ParsePosition): Date | null => {
    const { state } = this.calendar;
    const { timeZone, rules, lenient } = state;
    const index = at.getIndex();
    checkInteger('position.index', index, 0);
    const result = this.#bound().reader(text, index, { zone: timeZone.zone, rules, lenient, century: this.#century });
    if ('cause' in result) {
      at.setErrorIndex(result.errorIndex);
      return null;
    }
    if (result.zone && result.zone !== timeZone.zone) this.setTimeZone(result.zone.id);
    at.setIndex(result.end);
    return new Date((state.millis = result.millis));
  };

  toPattern(): string {
    return this.#pattern;
  }

  applyPattern(pattern: string): void {
    this.#parsed = parseDatePattern(pattern);
    this.#pattern = pattern;
    this.#engine = undefined;
  }

  /** The pattern in the letters of `getDateFormatSymbols().getLocalPatternChars()`. */
  toLocalizedPattern(): string {
    return translatePattern(this.#pattern, PATTERN_LETTERS, this.#localLetters());
  }

  applyLocalizedPattern(pattern: string): void {
    checkPattern(pattern);
    const letters = this.#localLetters();
    this.applyPattern(
      translatePattern(pattern, letters, PATTERN_LETTERS, (offset) => {
        const reason = `Expected one of ${letters} or quoted text, found ${pattern[offset]!}`;
        throw new PatternError('UNKNOWN_PATTERN_LETTER', reason, pattern, offset);
      }),
    );
  }

  /** A copy: to change the symbols, set it back. */
  getDateFormatSymbols(): DateFormatSymbols {
    return this.#symbols?.clone() ?? new DateFormatSymbols(this.tag);
  }

  setDateFormatSymbols(symbols: DateFormatSymbols): void {
    if (!(symbols instanceof DateFormatSymbols)) throw wrongType('symbols', 'a DateFormatSymbols', symbols);
    this.#symbols = symbols.clone();
    this.#engine = undefined;
  }

  get2DigitYearStart(): Date {
    return new Date(this.#century.millis);
  }

  /** Two digits for `y` or `yy` are read as a date in the hundred years from `start`. The default is 80 years ago. */
  set2DigitYearStart(start: DateValue): void {
    this.#century = centuryFrom(this.calendar.reckoning, toMillis(start, 'start'));
  }

  override clone(): this {
    const copy = this.copyTo(cloneAs(this, SimpleDateFormat, this.#pattern, this.tag));
    [copy.#symbols, copy.#century, copy.#engine] = [this.#symbols, this.#century, undefined];
    return copy;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof SimpleDateFormat &&
      other.#pattern === this.#pattern &&
      super.equals(other) &&
      other.getDateFormatSymbols().equals(this.getDateFormatSymbols())
    );
  }

  override hashCode(): number {
    return hashString(this.#pattern);
  }

  override toString(): string {
    return `SimpleDateFormat [locale: "${toLocale(this.tag).getDisplayName()}", pattern: "${this.#pattern}"]\n`;
  }

  #localLetters(): string {
    return allLetters(this.getDateFormatSymbols().getLocalPatternChars());
  }

  #bound(): DateEngine {
    const { type } = this.calendar.state.rules;
    const numbers = this.customNumbers;
    if (this.#engine?.type === type && this.#engine.numberFormat === numbers) return this.#engine;
    const own = { ...localeReadingVocabulary(this.tag, type), ...(numbers && numberVocabulary(numbers)) };
    const locate = (date: DateValue): Moment => {
      const { state } = this.calendar;
      const moment = momentOf(date, state.timeZone.zone, state.rules);
      state.millis = moment.millis;
      return moment;
    };
    const vocabulary = this.#symbols ? symbolsVocabulary(this.#symbols, own) : own;
    return (this.#engine = new DateEngine(this.#parsed, vocabulary, locate, type, numbers));
  }
}

function styleOf(name: string, style: number): DateStyle {
  checkInteger(name, style, DateFormat.FULL, DateFormat.SHORT);
  return (['full', 'long', 'medium', 'short'] as const)[style]!;
}

function stock(locale: LocaleLike | undefined, dateStyle?: DateStyle, timeStyle?: DateStyle): string {
  const tag = resolveTag(locale);
  return stockPattern(calendarDataOf(tag, calendarTypeOf(tag)).patterns, dateStyle, timeStyle);
}
