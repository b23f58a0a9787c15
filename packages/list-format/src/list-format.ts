import { checkInteger, checkLimit, type EnumMethods, enumOf, hashString, outOfRange } from '@x/base';
import {
  type FieldPosition,
  type FieldsOf,
  Format,
  FormatField,
  limitOutput,
  locateField,
  MAX_ARGUMENT_INDEX,
  type ParsePosition,
  parseWith,
  type Part,
  toCharacterIterator,
  writeField,
  writeParts,
  type Writer,
  writeSpans,
  writeString,
} from '@x/format';
import { availableLocales, type Locale, type LocaleLike, localeOrDefault, resolveTag } from '@x/locale';
import { toLocale } from '@x/locale/internal';
import { namePatterns, parseCustomPatterns, PATTERN_NAMES } from './custom-patterns.js';
import type { ListPatterns, ListStyle, ListType } from './data/lists-data.js';
import { itemText } from './item-text.js';
import { toItems } from './items.js';
import { stockPatterns } from './options.js';
import { readList } from './read.js';
import { type ListTemplate, parseListPatterns } from './template.js';
import { writeList } from './write.js';

const ELEMENT: FormatField<number> = /* @__PURE__ */ new FormatField<number>('element');
const fieldsOf: FieldsOf = ({ detail }) => [{ attribute: ELEMENT, value: detail }];

/**
 * Joins and splits lists as a locale does. Immutable.
 *
 * `ListFormat.getInstance('en').format(['a', 'b', 'c'])` gives `'a, b, and c'`.
 */
export class ListFormat extends Format {
  static readonly Type: {
    readonly STANDARD: 'standard';
    readonly OR: 'or';
    readonly UNIT: 'unit';
  } & EnumMethods<ListType> = /* @__PURE__ */ enumOf({ STANDARD: 'standard', OR: 'or', UNIT: 'unit' });
  static readonly Style: {
    readonly FULL: 'full';
    readonly SHORT: 'short';
    readonly NARROW: 'narrow';
  } & EnumMethods<ListStyle> = /* @__PURE__ */ enumOf({ FULL: 'full', SHORT: 'short', NARROW: 'narrow' });
  /** The attribute of each item; in a character iterator its value is the item's index. */
  static readonly ELEMENT: FormatField<number> = ELEMENT;

  readonly #locale: Locale;
  readonly #patterns: readonly string[];
  readonly #template: ListTemplate;
  readonly #write: Writer<unknown>;

  private constructor(locale: Locale, patterns: ListPatterns, template: ListTemplate) {
    super();
    const { start, middle, end, two, three } = patterns;
    const lead = start.slice(0, start.indexOf('{0}'));
    const afterFirst = end.slice(end.indexOf('{0}') + '{0}'.length);
    this.#locale = locale;
    // Where there is no pattern for two or three items, one is put together from the start and the end.
    this.#patterns = [start, middle, end, two || lead + end, three || start + afterFirst.replace('{1}', '{2}')];
    this.#template = template;
    const tag = resolveTag(locale);
    this.#write = limitOutput((list, sink) => {
      writeList(template, checkedItems(list), sink, (item, index) => {
        writeField(sink, 'element', itemText(item, index, tag), index);
      });
    });
  }

  static getInstance(locale?: LocaleLike, type?: ListType, style?: ListStyle): ListFormat;
  /** From five patterns: start, middle, end, two and three. The last two may be empty. The locale is the root. */
  static getInstance(patterns: readonly string[]): ListFormat;
  static getInstance(first?: LocaleLike | readonly string[], type?: ListType, style?: ListStyle): ListFormat {
    if (Array.isArray(first)) {
      const patterns = namePatterns(first);
      return new ListFormat(toLocale('und'), patterns, parseCustomPatterns(patterns));
    }
    const locale = first as LocaleLike | undefined;
    const patterns = stockPatterns({ locale, type, style });
    return new ListFormat(localeOrDefault(locale), patterns, parseListPatterns(patterns));
  }

  static getAvailableLocales(): Locale[] {
    return availableLocales();
  }

  getLocale(): Locale {
    return this.#locale;
  }

  /** Start, middle, end, two and three. */
  getPatterns(): string[] {
    return [...this.#patterns];
  }

  /** Numbers and dates among the items are written for the locale; other items as `String` writes them. */
  format(list: Iterable<unknown>, fieldPosition?: FieldPosition): string {
    if (fieldPosition === undefined) return writeString(this.#write, list);
    return locateField(writeSpans(this.#write, list), fieldPosition, fieldsOf);
  }

  override formatToParts(list: Iterable<unknown>): Part[] {
    return writeParts(this.#write, list);
  }

  override formatToCharacterIterator(list: Iterable<unknown>): ReturnType<Format['formatToCharacterIterator']> {
    return toCharacterIterator(writeSpans(this.#write, list), fieldsOf);
  }

  /** Text that is no list is one item. An item that holds a separator does not come back whole. */
  parse(text: string, position?: ParsePosition): string[] {
    return parseWith(text, position, 'a list', (source, cursor) => {
      checkInteger('position.index', cursor.getIndex(), 0, source.length);
      const { items, end } = readList(this.#template, source, cursor.getIndex());
      cursor.setIndex(end);
      return items;
    })!;
  }

  parseObject(text: string, position?: ParsePosition): string[] {
    return this.parse(text, position);
  }

  /** As it is immutable, the format itself. */
  override clone(): this {
    return this;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof ListFormat &&
      other.#locale.equals(this.#locale) &&
      other.#patterns.every((pattern, index) => pattern === this.#patterns[index])
    );
  }

  override hashCode(): number {
    return this.#locale.hashCode() ^ hashString(this.#patterns.join());
  }

  get [Symbol.toStringTag](): string {
    return 'ListFormat';
  }

  override toString(): string {
    const patterns = PATTERN_NAMES.map((name, index) => `${name}: "${this.#patterns[index]}"`);
    return `ListFormat [locale: "${this.#locale.getDisplayName()}", ${patterns.join(', ')}]\n`;
  }
}

function checkedItems(list: unknown): readonly unknown[] {
  const items = toItems(list);
  if (items.length === 0) throw outOfRange('list.length', 'at least 1', 0, 'EMPTY_LIST');
  // Java quirk: the items are a message's arguments, so their indexes have its limit.
  const most = MAX_ARGUMENT_INDEX + 1;
  checkLimit('LIST_TOO_LONG', 'List length', items.length, most);
  return items;
}
