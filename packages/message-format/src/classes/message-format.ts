import type { AttributedCharacterIterator } from '@x/attributed-string';
import { checkFieldPosition, checkInteger, checkPattern, cloneAs, hashString, memoize, wrongType } from '@x/base';
import { type FieldPosition, Format, type ParsePosition, parseWith } from '@x/format';
import { ListFormat } from '@x/list-format';
import { type Locale, type LocaleLike, localeOrDefault } from '@x/locale';
import { toLocale } from '@x/locale/internal';
import { type MessagePart, writeMessageParts } from '../bind/parts.js';
import type { Render } from '../bind/render.js';
import { checkMessageOptions } from '../check-options.js';
import { checkArray } from '../bind/arguments.js';
import { quoteText } from '../tree/print.js';
import { AttributeSink } from './attribute-sink.js';
import { bindContent, parseContent } from './bind-elements.js';
import type { Content, Element } from './content.js';
import { MessageField } from './field.js';
import { checkFormat } from './from-format.js';
import { readMessage, toArray } from './read.js';
import type { MessageFormatOptions, Settings } from './subformats.js';
import { describeSubformat } from './to-pattern.js';

/**
 * Java's `java.text.MessageFormat`, with its number, date, time, choice and list types built in.
 *
 * @example
 * new MessageFormat('{0} owes {1,number,currency}', 'en-US').format(['Ana', 5]); // 'Ana owes $5.00'
 */
export class MessageFormat extends Format {
  static override readonly Field: typeof MessageField = MessageField;

  // The first two are replaced as a whole, and each change drops the third.
  #settings: Settings;
  #content: Content;
  #render: Render | undefined;

  constructor(pattern: string, locale?: LocaleLike, options?: MessageFormatOptions) {
    super();
    checkMessageOptions(options);
    this.#settings = { locale: localeOrDefault(locale), timeZone: options?.timeZone, types: options?.types };
    this.#content = parseContent(pattern, this.#settings);
  }

  /**
   * Formats in the default locale. As with Java's varargs, a sole array is the arguments, unless it is for `{0,list}`.
   *
   * @example
   * MessageFormat.format('{0} {1}', ['a', 1234]); // 'a 1,234'
   */
  static format(pattern: string, ...args: unknown[]): string {
    checkPattern(pattern);
    const format = sharedFormat(pattern);
    const [first] = args;
    const isSpread = args.length === 1 && Array.isArray(first) && !format.#takesList();
    return format.format(isSpread ? first : args);
  }

  getLocale(): Locale {
    return this.#settings.locale;
  }

  /** As in Java, subformats that exist keep their locale. Call `applyPattern` to make them anew. */
  setLocale(locale: LocaleLike): void {
    this.#settings = { ...this.#settings, locale: toLocale(locale) };
    this.#render = undefined;
  }

  applyPattern(pattern: string): void {
    this.#content = parseContent(pattern, this.#settings);
    this.#render = undefined;
  }

  /** A pattern for the present state. A format that no pattern can describe, such as a user's, shows as `{0}`. */
  toPattern(): string {
    const { lead, elements } = this.#content;
    const print = ({ name, format, after }: Element): string =>
      `{${name}${describeSubformat(format, this.#settings)}}${quoteText(after, '{')}`;
    return quoteText(lead, '{') + elements.map(print).join('');
  }

  /** In the order of the pattern, with `null` for a plain `{0}`. They are not copies: changing one changes the message. */
  getFormats(): (Format | null)[] {
    return this.#content.elements.map(({ format }) => format);
  }

  /** For an argument that occurs more than once, the format of its last place. */
  getFormatsByArgumentIndex(): (Format | null)[] {
    const { elements } = this.#content;
    const formats = new Map(elements.map(({ name, format }) => [name, format]));
    return toArray(formats, [...formats.keys()]) as (Format | null)[];
  }

  /** `elementIndex` counts the places in the pattern, which translation may reorder. */
  setFormat(elementIndex: number, format: Format | null): void {
    checkInteger('elementIndex', elementIndex, 0, this.#content.elements.length - 1);
    checkFormat('format', format);
    this.#replaceFormats((_, place) => (place === elementIndex ? format : undefined));
  }

  /** In the order of the pattern. Surplus formats are ignored, and places beyond the last keep theirs. */
  setFormats(formats: readonly (Format | null)[]): void {
    checkFormats(formats);
    this.#replaceFormats((_, place) => formats[place]);
  }

  /** For every place where the argument occurs, though not inside a choice's text. */
  setFormatByArgumentIndex(argumentIndex: number, format: Format | null): void {
    checkInteger('argumentIndex', argumentIndex);
    checkFormat('format', format);
    this.#replaceFormats(({ name }) => (name === argumentIndex ? format : undefined));
  }

  setFormatsByArgumentIndex(formats: readonly (Format | null)[]): void {
    checkFormats(formats);
    this.#replaceFormats(({ name }) => formats[name as number]);
  }

  /** A `fieldPosition` for `MessageFormat.Field.ARGUMENT` is set to the first argument of the pattern, if it is given. */
  format(args?: readonly unknown[] | null, fieldPosition?: FieldPosition): string {
    const given = checkArray(args);
    if (fieldPosition !== undefined) this.#locate(given, fieldPosition);
    return this.#bound()(given);
  }

  override formatToParts(args?: readonly unknown[] | null): MessagePart[] {
    return writeMessageParts(this.#bound(), checkArray(args));
  }

  /** Each argument's text has `Field.ARGUMENT`, with its index as the value, and the attributes of its format. */
  override formatToCharacterIterator(args: readonly unknown[]): AttributedCharacterIterator {
    if (!args) throw wrongType('args', 'an array', args);
    const sink = new AttributeSink();
    this.#bound()(checkArray(args), sink);
    return sink.toIterator();
  }

  /** The arguments by index, with `null` for those that the text does not hold. Of repeated ones the last wins. */
  parse(text: string): unknown[];
  parse(text: string, position: ParsePosition): unknown[] | null;
  parse(text: string, position?: ParsePosition): unknown[] | null {
    const { lead, elements } = this.#content;
    return parseWith(text, position, 'text that fits the message', (source, cursor) => {
      const values = readMessage(lead, elements, source, cursor);
      // Java quirk: without a position, reading nothing is a failure.
      if (!values || (!position && cursor.getIndex() === 0)) return null;
      const names = elements.map(({ name }) => name);
      return toArray(values, names);
    });
  }

  parseObject(text: string, position?: ParsePosition): unknown[] | null {
    return this.parse(text, position!);
  }

  /** The subformats are cloned too. */
  override clone(): this {
    const copy = cloneAs(this, MessageFormat, '');
    copy.#settings = this.#settings;
    copy.#content = this.#content;
    copy.#replaceFormats(({ format }) => format?.clone());
    return copy;
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof MessageFormat) || other.constructor !== this.constructor) return false;
    const [ours, theirs] = [this.#content, other.#content];
    return (
      this.getLocale().equals(other.getLocale()) &&
      this.#settings.timeZone === other.#settings.timeZone &&
      ours.lead === theirs.lead &&
      ours.elements.length === theirs.elements.length &&
      ours.elements.every(({ name, format, after }, place) => {
        const element = theirs.elements[place]!;
        const sameFormat = format === element.format || format?.equals(element.format);
        return name === element.name && after === element.after && sameFormat;
      })
    );
  }

  /** As in Java, of the literal text alone. */
  override hashCode(): number {
    return hashString(this.#content.lead + this.#content.elements.map(({ after }) => after).join(''));
  }

  get [Symbol.toStringTag](): string {
    return 'MessageFormat';
  }

  override toString(): string {
    return `MessageFormat [locale: "${this.getLocale().getDisplayName()}", pattern: "${this.toPattern()}"]\n`;
  }

  #takesList(): boolean {
    return this.#content.elements.some(({ name, format }) => name === 0 && format instanceof ListFormat);
  }

  #bound(): Render {
    return (this.#render ??= bindContent(this.#content, this.#settings));
  }

  /** `choose` gives a place's new format, or `undefined` to keep the old one. */
  #replaceFormats(choose: (element: Element, place: number) => Format | null | undefined): void {
    const elements = this.#content.elements.map((element, place) => {
      const format = choose(element, place);
      return format === undefined ? element : { ...element, format };
    });
    this.#content = { lead: this.#content.lead, elements };
    this.#render = undefined;
  }

  #locate(args: readonly unknown[], position: FieldPosition): void {
    checkFieldPosition(position);
    const { lead, elements } = this.#content;
    const [first] = elements;
    if (!first || args[first.name as number] === undefined) return;
    if (position.getFieldAttribute() !== MessageField.ARGUMENT) return;
    const upToEnd = bindContent({ lead, elements: [{ ...first, after: '' }] }, this.#settings);
    position.setEndIndex(upToEnd(args).length);
    position.setBeginIndex(lead.length);
  }
}

// Ported code calls the static `format` for each message. Nobody else sees these, so nobody can change them.
const sharedFormat = /* @__PURE__ */ memoize((pattern) => new MessageFormat(pattern));

function checkFormats(formats: readonly unknown[]): void {
  if (!Array.isArray(formats)) throw wrongType('formats', 'an array', formats);
  formats.forEach((format, index) => checkFormat(`formats[${index}]`, format));
}
