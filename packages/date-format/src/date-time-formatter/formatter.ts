import { wrongType } from '@x/base';
import type { Format, ParsePosition, Part } from '@x/format';
import { writeParts, writeString } from '@x/format/internal';
import type { Locale, LocaleLike } from '@x/locale';
import { localeOrDefault, resolveTag, toLocale } from '@x/locale/internal';
import type { DateValue } from '../moment.js';
import type { TimeZoneLike } from '../zone/zone.js';
import { ClassicFormat } from './classic-format.js';
import { localizedLayout, skeletonLayout } from './localized.js';
import type { Section } from './model.js';
import { type ParseSettings, parseText } from './parse.js';
import type { ParsedDateTime } from './parsed.js';
import { parsePattern } from './pattern.js';
import { bindReader } from './read.js';
import type { Reader } from './reading.js';
import { standardLayout, type StandardName } from './standards.js';
import { checkStyle, FormatStyle, ResolverStyle } from './styles.js';
import { viewOf } from './value.js';
import { bindWriter, type ViewWriter } from './write.js';
import { resolveZoneId } from './zone-id.js';

interface Settings extends ParseSettings {
  /** The layout for a locale's tag. */
  readonly layoutOf: (tag: string) => Section;
  readonly description: string;
  readonly locale: Locale;
}

const standards: Partial<Record<StandardName, DateTimeFormatter>> = {};

/** java.time's `DateTimeFormatter`. It is immutable: each `with` method gives a new one. */
export class DateTimeFormatter {
  readonly #settings: Settings;
  #write: ViewWriter | undefined;
  #read: Reader | undefined;

  private constructor(settings: Settings) {
    this.#settings = settings;
  }

  static #of(
    description: string,
    layoutOf: Settings['layoutOf'],
    origin: Settings['origin'],
    like?: LocaleLike,
  ): DateTimeFormatter {
    const locale = localeOrDefault(like);
    const tag = resolveTag(locale);
    return new DateTimeFormatter({ description, layoutOf, origin, locale, tag, style: 'SMART', zone: undefined });
  }

  /** @throws PatternError */
  static ofPattern(pattern: string, locale?: LocaleLike): DateTimeFormatter {
    const layout = parsePattern(pattern);
    return DateTimeFormatter.#of(pattern, () => layout, 'pattern', locale);
  }

  static ofLocalizedDate(dateStyle: FormatStyle): DateTimeFormatter {
    checkStyle('dateStyle', dateStyle, FormatStyle);
    return DateTimeFormatter.#of(`Localized(${dateStyle},)`, localizedLayout(dateStyle, undefined), 'locale');
  }

  /** `LONG` and `FULL` show a zone, so the value or the formatter must have one. */
  static ofLocalizedTime(timeStyle: FormatStyle): DateTimeFormatter {
    checkStyle('timeStyle', timeStyle, FormatStyle);
    return DateTimeFormatter.#of(`Localized(,${timeStyle})`, localizedLayout(undefined, timeStyle), 'locale');
  }

  static ofLocalizedDateTime(dateStyle: FormatStyle, timeStyle: FormatStyle = dateStyle): DateTimeFormatter {
    checkStyle('dateStyle', dateStyle, FormatStyle);
    checkStyle('timeStyle', timeStyle, FormatStyle);
    const layoutOf = localizedLayout(dateStyle, timeStyle);
    return DateTimeFormatter.#of(`Localized(${dateStyle},${timeStyle})`, layoutOf, 'locale');
  }

  /** The locale's own pattern for some fields: `yMMM` is `Jun 2020` in English and `2020年6月` in Japanese. */
  static ofLocalizedPattern(template: string): DateTimeFormatter {
    const layoutOf = skeletonLayout(template);
    return DateTimeFormatter.#of(`Localized(${template})`, layoutOf, 'locale');
  }

  static #standard(name: StandardName): DateTimeFormatter {
    const style = name === 'RFC_1123_DATE_TIME' ? 'SMART' : 'STRICT';
    return (standards[name] ??= DateTimeFormatter.#of(name, () => standardLayout(name), 'standard').withResolverStyle(
      style,
    ));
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

  getLocale(): Locale {
    return this.#settings.locale;
  }

  /** Changes names, weeks and localized patterns. The calendar stays ISO, and the digits ASCII. */
  withLocale(locale: LocaleLike): DateTimeFormatter {
    return new DateTimeFormatter({ ...this.#settings, locale: toLocale(locale), tag: resolveTag(locale) });
  }

  /** The id of the zone from `withZone`, or `null`. */
  getZone(): string | null {
    return this.#settings.zone?.id ?? null;
  }

  /** The zone that instants are shown in, and that a parsed text without one is in. `null` removes it. */
  withZone(timeZone: TimeZoneLike | null): DateTimeFormatter {
    if (timeZone === undefined) throw wrongType('timeZone', 'an id, a TimeZone or null', timeZone);
    return new DateTimeFormatter({ ...this.#settings, zone: timeZone === null ? undefined : resolveZoneId(timeZone) });
  }

  getResolverStyle(): ResolverStyle {
    return this.#settings.style;
  }

  withResolverStyle(style: ResolverStyle): DateTimeFormatter {
    checkStyle('style', style, ResolverStyle);
    return new DateTimeFormatter({ ...this.#settings, style });
  }

  /**
   * Without `withZone`, a `Date` or epoch milliseconds show in the default zone.
   * @throws RangeError `MISSING_FIELD` when the value lacks a field outside an optional section.
   */
  format(value: DateValue): string {
    return writeString(this.#writer(), viewOf(value, this.#settings.zone));
  }

  formatToParts(value: DateValue): Part[] {
    return writeParts(this.#writer(), viewOf(value, this.#settings.zone));
  }

  #writer(): ViewWriter {
    const { layoutOf, tag } = this.#settings;
    return (this.#write ??= bindWriter(layoutOf(tag), tag));
  }

  /** Reads the whole text. @throws ParseError */
  parse(text: string): ParsedDateTime;
  /** Reads from the position and moves it on, or gives `null` and sets its error index. */
  parse(text: string, position: ParsePosition): ParsedDateTime | null;
  parse(text: string, position?: ParsePosition): ParsedDateTime | null {
    const { layoutOf, tag } = this.#settings;
    return parseText(text, position, (this.#read ??= bindReader(layoutOf(tag), tag)), this.#settings);
  }

  /** This formatter as a `Format`, for `MessageFormat.setFormat` and the like. */
  toFormat(): Format {
    return new ClassicFormat(this);
  }

  /** The pattern, the constant's name, or the localized styles. */
  toString(): string {
    return this.#settings.description;
  }
}
