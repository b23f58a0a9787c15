import { checkConstant, checkInstance, checkType, checkValue, wrongType } from '@x/base';
import { type Format, type ParsePosition, type Part, writeParts, writeString } from '@x/format';
import { type Locale, type LocaleData, type LocaleLike, localeOrDefault, resolveTag } from '@x/locale';
import { toLocale } from '@x/locale/internal';
import type { DateValue } from '../../arithmetic/moment.js';
import type { TimeZoneLike, Zone } from '../../arithmetic/zones/zone.js';
import type { Layout, Localized } from '../model/elements.js';
import { standardLayout, type StandardName } from '../model/standards.js';
import { FormatStyle, ResolverStyle } from '../model/styles.js';
import { viewOf } from '../model/value.js';
import { type Context, contextOf } from '../model/words.js';
import { resolveZoneId } from '../model/zone-id.js';
import { localizedStyles, localizedTemplate } from '../pattern/localized.js';
import { parsePattern } from '../pattern/parse.js';
import type { TemporalAccessor } from '../result/accessor.js';
import type { ParsedDateTime, UnresolvedFields } from '../result/parsed-date-time.js';
import { checkQuery, firstAnswer, type QueryResult, type TemporalQuery } from '../result/query.js';
import { bindWriter, type ViewWriter } from '../write/layout.js';
import { Chronology, IsoChronology } from './chronologies.js';
import { ClassicFormat } from './classic-format.js';
import { DecimalStyle } from './decimal-style.js';
import { chronologyOf } from './locale-chronology.js';
import { Parser } from './parser.js';

interface Settings {
  readonly description: string;
  readonly layout: Layout;
  readonly locale: Locale;
  readonly style: ResolverStyle;
  readonly decimalStyle: DecimalStyle;
  readonly chronology: Chronology | null;
  readonly data?: LocaleData | undefined;
  readonly zone?: Zone | undefined;
}

/** In Java, these constants have no chronology. */
const WITHOUT_DATE: readonly StandardName[] = ['ISO_LOCAL_TIME', 'ISO_OFFSET_TIME', 'ISO_TIME', 'ISO_INSTANT'];

const standards: Partial<Record<StandardName, DateTimeFormatter>> = {};

/** java.time's `DateTimeFormatter`. It is immutable: each `with` method gives a new one. */
export class DateTimeFormatter {
  readonly #settings: Settings;
  #boundWriter: ViewWriter | undefined;
  #boundParser: Parser | undefined;

  private constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** @internal */
  static ofLayout(description: string, layout: Layout, like?: LocaleLike): DateTimeFormatter {
    const defaults = { style: 'SMART', decimalStyle: DecimalStyle.STANDARD, chronology: null } as const;
    return new DateTimeFormatter({ ...defaults, description, layout, locale: localeOrDefault(like) });
  }

  /** @throws PatternError */
  static ofPattern(pattern: string, locale?: LocaleLike): DateTimeFormatter {
    return DateTimeFormatter.ofLayout(pattern, parsePattern(pattern), locale);
  }

  static ofLocalizedDate(dateStyle: FormatStyle): DateTimeFormatter {
    checkConstant('dateStyle', dateStyle, FormatStyle);
    return DateTimeFormatter.#localized(`${dateStyle},`, localizedStyles(dateStyle, undefined));
  }

  /** `LONG` and `FULL` show a zone, so the value or the formatter must have one. */
  static ofLocalizedTime(timeStyle: FormatStyle): DateTimeFormatter {
    checkConstant('timeStyle', timeStyle, FormatStyle);
    return DateTimeFormatter.#localized(`,${timeStyle}`, localizedStyles(undefined, timeStyle));
  }

  static ofLocalizedDateTime(dateStyle: FormatStyle, timeStyle: FormatStyle = dateStyle): DateTimeFormatter {
    checkConstant('dateStyle', dateStyle, FormatStyle);
    checkConstant('timeStyle', timeStyle, FormatStyle);
    return DateTimeFormatter.#localized(`${dateStyle},${timeStyle}`, localizedStyles(dateStyle, timeStyle));
  }

  /** The locale's own pattern for some fields: `yMMM` is `Jun 2020` in English and `2020年6月` in Japanese. */
  static ofLocalizedPattern(template: string): DateTimeFormatter {
    return DateTimeFormatter.#localized(template, localizedTemplate(template));
  }

  static #standard(name: StandardName): DateTimeFormatter {
    const style = name === 'RFC_1123_DATE_TIME' ? 'SMART' : 'STRICT';
    const chronology = WITHOUT_DATE.includes(name) ? null : IsoChronology.INSTANCE;
    return (standards[name] ??= DateTimeFormatter.ofLayout(name, standardLayout(name)).#with({ style, chronology }));
  }

  static #localized(description: string, element: Localized): DateTimeFormatter {
    return DateTimeFormatter.ofLayout(`Localized(${description})`, [element]).withChronology(IsoChronology.INSTANCE);
  }

  /** `20111203` */
  static get BASIC_ISO_DATE(): DateTimeFormatter {
    return DateTimeFormatter.#standard('BASIC_ISO_DATE');
  }

  /** `2011-12-03` */
  static get ISO_LOCAL_DATE(): DateTimeFormatter {
    return DateTimeFormatter.#standard('ISO_LOCAL_DATE');
  }

  /** `2011-12-03+01:00` */
  static get ISO_OFFSET_DATE(): DateTimeFormatter {
    return DateTimeFormatter.#standard('ISO_OFFSET_DATE');
  }

  /** `2011-12-03+01:00`, or without the offset */
  static get ISO_DATE(): DateTimeFormatter {
    return DateTimeFormatter.#standard('ISO_DATE');
  }

  /** `10:15:30` */
  static get ISO_LOCAL_TIME(): DateTimeFormatter {
    return DateTimeFormatter.#standard('ISO_LOCAL_TIME');
  }

  /** `10:15:30+01:00` */
  static get ISO_OFFSET_TIME(): DateTimeFormatter {
    return DateTimeFormatter.#standard('ISO_OFFSET_TIME');
  }

  /** `10:15:30+01:00`, or without the offset */
  static get ISO_TIME(): DateTimeFormatter {
    return DateTimeFormatter.#standard('ISO_TIME');
  }

  /** `2011-12-03T10:15:30` */
  static get ISO_LOCAL_DATE_TIME(): DateTimeFormatter {
    return DateTimeFormatter.#standard('ISO_LOCAL_DATE_TIME');
  }

  /** `2011-12-03T10:15:30+01:00` */
  static get ISO_OFFSET_DATE_TIME(): DateTimeFormatter {
    return DateTimeFormatter.#standard('ISO_OFFSET_DATE_TIME');
  }

  /** `2011-12-03T10:15:30+01:00[Europe/Paris]` */
  static get ISO_ZONED_DATE_TIME(): DateTimeFormatter {
    return DateTimeFormatter.#standard('ISO_ZONED_DATE_TIME');
  }

  /** `2011-12-03T10:15:30+01:00[Europe/Paris]`, or without the offset */
  static get ISO_DATE_TIME(): DateTimeFormatter {
    return DateTimeFormatter.#standard('ISO_DATE_TIME');
  }

  /** `2012-337` */
  static get ISO_ORDINAL_DATE(): DateTimeFormatter {
    return DateTimeFormatter.#standard('ISO_ORDINAL_DATE');
  }

  /** `2012-W48-6` */
  static get ISO_WEEK_DATE(): DateTimeFormatter {
    return DateTimeFormatter.#standard('ISO_WEEK_DATE');
  }

  /** `2011-12-03T10:15:30Z` */
  static get ISO_INSTANT(): DateTimeFormatter {
    return DateTimeFormatter.#standard('ISO_INSTANT');
  }

  /** `Tue, 3 Jun 2008 11:05:30 GMT` */
  static get RFC_1123_DATE_TIME(): DateTimeFormatter {
    return DateTimeFormatter.#standard('RFC_1123_DATE_TIME');
  }

  /** @internal */
  get layout(): Layout {
    return this.#settings.layout;
  }

  get [Symbol.toStringTag](): string {
    return 'DateTimeFormatter';
  }

  getLocale(): Locale {
    return this.#settings.locale;
  }

  /** Changes names, weeks and localized patterns. The calendar and the digits stay. */
  withLocale(locale: LocaleLike): DateTimeFormatter {
    return this.#with({ locale: toLocale(locale) });
  }

  /** As `withLocale`, and also takes the locale's digits and signs, and the calendar of its `ca` keyword. */
  localizedBy(locale: LocaleLike): DateTimeFormatter {
    const decimalStyle = DecimalStyle.of(locale, this.#settings.data);
    const chronology = chronologyOf(resolveTag(locale), this.#settings.chronology);
    return this.#with({ locale: toLocale(locale), decimalStyle, chronology });
  }

  getChronology(): Chronology | null {
    return this.#settings.chronology;
  }

  /** The calendar that dates are written and read in. `null` removes it, which leaves ISO. A parsed date is always in ISO. */
  withChronology(chronology: Chronology | null): DateTimeFormatter {
    if (chronology !== null) checkInstance('chronology', chronology, Chronology, 'a Chronology or null');
    return this.#with({ chronology });
  }

  /** Records that win over registered and host data, for this formatter alone. `null` removes them. */
  withLocaleData(data: LocaleData | null): DateTimeFormatter {
    checkType(data === null || typeof data?.read === 'function', 'data', 'a LocaleData or null', data);
    return this.#with({ data: data ?? undefined });
  }

  getDecimalStyle(): DecimalStyle {
    return this.#settings.decimalStyle;
  }

  /** The digits and signs of numbers and fractions. Offsets and zone ids stay ASCII. */
  withDecimalStyle(decimalStyle: DecimalStyle): DateTimeFormatter {
    checkInstance('decimalStyle', decimalStyle, DecimalStyle, 'a DecimalStyle');
    return this.#with({ decimalStyle });
  }

  /** The id of the zone from `withZone`, or `null`. */
  getZone(): string | null {
    return this.#settings.zone?.id ?? null;
  }

  /** The zone that instants are shown in, and that a parsed text without one is in. `null` removes it. */
  withZone(timeZone: TimeZoneLike | null): DateTimeFormatter {
    if (timeZone === undefined) throw wrongType('timeZone', 'an id, a TimeZone or null', timeZone);
    return this.#with({ zone: timeZone === null ? undefined : resolveZoneId(timeZone) });
  }

  getResolverStyle(): ResolverStyle {
    return this.#settings.style;
  }

  withResolverStyle(style: ResolverStyle): DateTimeFormatter {
    checkConstant('style', style, ResolverStyle);
    return this.#with({ style });
  }

  /**
   * Without `withZone`, a `Date` or epoch milliseconds show in the default zone.
   * @throws RangeError `MISSING_FIELD` when the value lacks a field outside an optional section.
   */
  format(value: DateValue): string;
  format(value: ParsedDateTime): string;
  format(value: DateValue | ParsedDateTime): string {
    return writeString(this.#writer(), viewOf(value, this.#settings.zone));
  }

  formatToParts(value: DateValue): Part[] {
    return writeParts(this.#writer(), viewOf(value, this.#settings.zone));
  }

  /** Reads the whole text. @throws ParseError */
  parse(text: string): ParsedDateTime;
  /** Reads from the position and moves it on, or gives `null` and sets its error index. */
  parse(text: string, position: ParsePosition): ParsedDateTime | null;
  /** Reads the whole text, and gives what the query makes of it. @throws ParseError */
  parse<Result>(text: string, query: TemporalQuery<Result>): Result;
  parse(text: string, position?: ParsePosition | TemporalQuery<unknown>): unknown {
    if (position === undefined) return this.#parser().parseWhole(text);
    if (typeof position === 'function') return firstAnswer(this.parse(text), [position], text);
    return this.#parser().parsePart(text, position as ParsePosition);
  }

  /** Reads the whole text, and gives the result of the first of two or more queries that takes it. @throws ParseError */
  parseBest<Queries extends TemporalQuery<unknown>[]>(text: string, ...queries: Queries): QueryResult<Queries[number]> {
    queries.forEach((query, index) => checkQuery(`queries[${index}]`, query));
    checkValue(queries.length > 1, 'The number of queries', 'at least 2', queries.length);
    return firstAnswer(this.parse(text), queries, text) as QueryResult<Queries[number]>;
  }

  /** Reads from the position as `parse` does, but neither checks nor combines the fields: month 13 stays 13. */
  parseUnresolved(text: string, position: ParsePosition): (UnresolvedFields & TemporalAccessor) | null {
    return this.#parser().parseUnresolved(text, position);
  }

  /** This formatter as a `Format`, for `MessageFormat.setFormat` and the like. */
  toFormat(): Format {
    return new ClassicFormat(this);
  }

  /** The pattern, the constant's name or the localized styles; `Built` for a builder's formatter. */
  toString(): string {
    return this.#settings.description;
  }

  #with(changes: Partial<Settings>): DateTimeFormatter {
    return new DateTimeFormatter({ ...this.#settings, ...changes });
  }

  #context(): Context {
    const { locale, data, chronology, decimalStyle } = this.#settings;
    return contextOf({ tag: resolveTag(locale), data }, chronology?.rules, decimalStyle.symbols);
  }

  #writer(): ViewWriter {
    return (this.#boundWriter ??= bindWriter(this.layout, this.#context()));
  }

  #parser(): Parser {
    return (this.#boundParser ??= new Parser(this.layout, this.#context(), this.#settings.style, this.#settings.zone));
  }
}
