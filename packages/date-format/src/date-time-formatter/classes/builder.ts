import {
  checkedString,
  checkInstance,
  checkInteger,
  checkLimit,
  checkString,
  checkValue,
  MAX_DIGITS,
  MAX_NESTING,
  MAX_PATTERN_LENGTH,
  typeError,
} from '@x/base';
import { type LocaleLike, resolveTag } from '@x/locale';
import type { DateValue } from '../../arithmetic/moment.js';
import type { TimeZoneLike } from '../../arithmetic/zones/zone.js';
import type { TemporalField } from '../model/chrono-field.js';
import { ISO } from '../model/chronology.js';
import { type Element, type Layout, literal } from '../model/elements.js';
import { ISO_OFFSET, offsetLayout } from '../model/offset-text.js';
import type { FormatStyle, SignStyle, TextStyle } from '../model/styles.js';
import { Draft, nestingTooDeep } from '../pattern/draft.js';
import {
  checkTemplate,
  localizedStyles,
  localizedTemplate,
  stylePattern,
  templatePattern,
} from '../pattern/localized.js';
import { appendPattern } from '../pattern/parse.js';
import {
  checkStyles,
  defaultElement,
  fractionElement,
  nameElement,
  reducedElement,
  type TextLookup,
  valueElement,
  widthOf,
  zoneNameElement,
} from './builder-elements.js';
import { Chronology, chronologyName } from './chronologies.js';
import { checkChar } from './decimal-style.js';
import { DateTimeFormatter } from './formatter.js';

/**
 * java.time's `DateTimeFormatterBuilder`: puts a formatter together from elements, for what a pattern cannot say.
 * Each method but `toFormatter` gives the builder back.
 */
export class DateTimeFormatterBuilder {
  readonly #draft = new Draft();

  /** The locale's pattern for a date style, a time style or both. */
  static getLocalizedDateTimePattern(
    dateStyle: FormatStyle | null,
    timeStyle: FormatStyle | null,
    chronology: Chronology | 'ISO',
    locale: LocaleLike,
  ): string;
  /** The locale's pattern for a template such as `yMMM`. */
  static getLocalizedDateTimePattern(template: string, chronology: Chronology | 'ISO', locale: LocaleLike): string;
  static getLocalizedDateTimePattern(...args: unknown[]): string {
    const [chronology, locale] = args.slice(args.length > 3 ? 2 : 1);
    checkValue(
      chronology === ISO.id || chronology instanceof Chronology,
      'chronology',
      'a Chronology or ISO',
      chronology,
    );
    const rules = chronology instanceof Chronology ? chronology.rules : ISO;
    const tag = resolveTag(locale as LocaleLike);
    if (args.length > 3)
      return stylePattern(...checkStyles(args[0] as FormatStyle, args[1] as FormatStyle), { tag }, rules);
    checkTemplate(args[0] as string);
    return templatePattern(args[0] as string, { tag }, rules);
  }

  /** From here on, names, literals and zone ids must match in case. That is how a builder starts. */
  parseCaseSensitive(): this {
    return this.#append({ kind: 'case', isSensitive: true });
  }

  /** From here on, names, literals and zone ids are read in any case. */
  parseCaseInsensitive(): this {
    return this.#append({ kind: 'case', isSensitive: false });
  }

  /** From here on, the text must keep to widths and styles. That is how a builder starts. */
  parseStrict(): this {
    return this.#append({ kind: 'leniency', isLenient: false });
  }

  /** From here on, a number may have any width, a name any style or be a number, and an offset lack its minutes. */
  parseLenient(): this {
    return this.#append({ kind: 'leniency', isLenient: true });
  }

  /** Gives a field a value unless the text has given it one by this point. So it usually comes last. */
  parseDefaulting(field: TemporalField, value: number | bigint): this {
    return this.#append(defaultElement(field, value));
  }

  /** A number of as many digits as it takes, or of exactly `width`. */
  appendValue(field: TemporalField, width?: number): this;
  appendValue(field: TemporalField, minWidth: number, maxWidth: number, signStyle: SignStyle): this;
  appendValue(field: TemporalField, minWidth?: number, maxWidth?: number, signStyle?: SignStyle): this {
    return this.#append(valueElement(field, minWidth, maxWidth, signStyle));
  }

  /**
   * The last `width` digits, which stand for a value from `base` on: with 1950, `49` is 2049 and `50` is 1950. `base`
   * may be a date that has the value. Other values take up to `maxWidth` digits.
   */
  appendValueReduced(field: TemporalField, width: number, maxWidth: number, base: Exclude<DateValue, bigint>): this {
    return this.#append(reducedElement(field, width, maxWidth, base));
  }

  /** How far through its range a field is: half a second is `.5`. Digits past `maxWidth` are dropped. */
  appendFraction(field: TemporalField, minWidth: number, maxWidth: number, decimalPoint: boolean): this {
    return this.#append(fractionElement(field, minWidth, maxWidth, decimalPoint));
  }

  /** The locale's name in a style, `FULL` by default, or a name of your own. A value without one shows as a number. */
  appendText(field: TemporalField, textStyle: TextStyle | TextLookup = 'FULL'): this {
    return this.#append(nameElement(field, textStyle));
  }

  /** ISO 8601 in UTC. The second's fraction has 0, 3, 6 or 9 digits; or so many, with -1 for as many as it takes. */
  appendInstant(fractionalDigits?: number): this {
    if (fractionalDigits === undefined) return this.#append({ kind: 'instant', digits: 'thousands' });
    checkInteger('fractionalDigits', fractionalDigits, -1, 9);
    return this.#append({ kind: 'instant', digits: fractionalDigits < 0 ? 'needed' : fractionalDigits });
  }

  /** `+01:00`, or `Z`. */
  appendOffsetId(): this {
    return this.#append({ kind: 'offset', layout: ISO_OFFSET });
  }

  /** An offset in a pattern such as `+HH:MM`, `+HHmm` or `+H:MM:ss`, whose small letters show only if not zero. */
  appendOffset(pattern: string, noOffsetText: string): this {
    const layout = offsetLayout(checkedString('pattern', pattern), checkedString('noOffsetText', noOffsetText));
    return this.#append({ kind: 'offset', layout });
  }

  /** `GMT+08:00` in the style `FULL`, and `GMT+8` in `SHORT`. */
  appendLocalizedOffset(style: 'FULL' | 'SHORT'): this {
    checkValue(style === 'FULL' || style === 'SHORT', 'style', 'FULL or SHORT', style);
    return this.#append({ kind: 'gmtOffset', long: style === 'FULL' });
  }

  /** `Europe/Paris`, or `+01:00` for a zone that is an offset. */
  appendZoneId(): this {
    return this.#append({ kind: 'zoneId', shows: 'zone' });
  }

  /** As `appendZoneId`, but a value whose zone is an offset lacks it. */
  appendZoneRegionId(): this {
    return this.#append({ kind: 'zoneId', shows: 'region' });
  }

  /** As `appendZoneId`, but a value without a zone shows its offset. */
  appendZoneOrOffsetId(): this {
    return this.#append({ kind: 'zoneId', shows: 'zoneOrOffset' });
  }

  /** `Pacific Standard Time` or `PST`. Of zones that share a name, `preferredZones` are read first. */
  appendZoneText(textStyle: TextStyle, preferredZones: Iterable<TimeZoneLike> = []): this {
    return this.#append(zoneNameElement(textStyle, false, preferredZones));
  }

  /** `Pacific Time` or `PT`. */
  appendGenericZoneText(textStyle: TextStyle, preferredZones: Iterable<TimeZoneLike> = []): this {
    return this.#append(zoneNameElement(textStyle, true, preferredZones));
  }

  /** The id of the formatter's chronology, or `ISO`. Only that one is read. */
  appendChronologyId(): this {
    return this.#append({ kind: 'chronology', textOf: ({ id }) => id });
  }

  /** As `appendChronologyId`, by the calendar's name. */
  appendChronologyText(textStyle: TextStyle): this {
    widthOf('textStyle', textStyle);
    return this.#append({ kind: 'chronology', textOf: chronologyName });
  }

  /** The locale's pattern for a date style, a time style or both. */
  appendLocalized(dateStyle: FormatStyle | null, timeStyle: FormatStyle | null): this;
  /** The locale's pattern for a template, as in `DateTimeFormatter.ofLocalizedPattern`. */
  appendLocalized(template: string): this;
  appendLocalized(first: string | null, timeStyle?: FormatStyle | null): this {
    if (timeStyle === undefined) return this.#append(localizedTemplate(first!));
    return this.#append(localizedStyles(...checkStyles(first as FormatStyle | null, timeStyle)));
  }

  appendLiteral(text: string): this {
    checkString('text', text);
    return text === '' ? this : this.#append(literal(text));
  }

  /** `in the morning`, as the letter `B` shows it. */
  appendDayPeriodText(style: TextStyle): this {
    return this.#append({ kind: 'dayPeriod', width: widthOf('style', style) });
  }

  /** A formatter's elements. Its locale, zone and styles do not come with them. */
  append(formatter: DateTimeFormatter): this {
    return this.#append({ kind: 'section', isOptional: false, layout: layoutOf(formatter) });
  }

  /** A formatter's elements as an optional section. Several in a row read any of several formats. */
  appendOptional(formatter: DateTimeFormatter): this {
    return this.#append({ kind: 'section', isOptional: true, layout: layoutOf(formatter) });
  }

  /** @throws PatternError */
  appendPattern(pattern: string): this {
    appendPattern(this.#draft, pattern);
    return this;
  }

  /** Pads the next element, or optional section, on the left. */
  padNext(padWidth: number, padChar = ' '): this {
    checkInteger('padWidth', padWidth, 1, MAX_DIGITS);
    this.#draft.padNext(padWidth, checkChar('padChar', padChar));
    return this;
  }

  /** Starts a section that a text may leave out, and that is not written when the value lacks one of its fields. */
  optionalStart(): this {
    this.#draft.openSection();
    return this;
  }

  optionalEnd(): this {
    if (!this.#draft.isInSection) throw typeError('Found optionalEnd without an optionalStart', 'ILLEGAL_STATE');
    this.#draft.closeSection();
    return this;
  }

  /** Ends the sections that are open. The builder can go on, which does not change the formatter. */
  toFormatter(locale?: LocaleLike): DateTimeFormatter {
    return DateTimeFormatter.ofLayout('Built', this.#draft.finish(), locale);
  }

  #append(element: Element): this {
    this.#draft.append(element);
    return this;
  }
}

function layoutOf(formatter: DateTimeFormatter): Layout {
  checkInstance('formatter', formatter, DateTimeFormatter, 'a DateTimeFormatter');
  const { depth, size } = extentOf(formatter.layout);
  if (depth >= MAX_NESTING) throw nestingTooDeep();
  // A formatter that is appended twice at each of a few steps would grow past all bounds.
  checkLimit('PATTERN_TOO_LONG', 'Element count', size, MAX_PATTERN_LENGTH);
  return formatter.layout;
}

/** How many sections lie inside one another, and how many elements there are in all. */
function extentOf(layout: Layout): { depth: number; size: number } {
  const extent = { depth: 0, size: layout.length };
  for (const element of layout) {
    const inner = element.kind === 'pad' ? element.element : element;
    if (inner.kind !== 'section') continue;
    const { depth, size } = extentOf(inner.layout);
    extent.depth = Math.max(extent.depth, depth + 1);
    extent.size += size;
  }
  return extent;
}
