import type { AttributedCharacterIterator } from '@x/attributed-string';
import { checkFieldPosition, checkPattern, checkString, cloneAs, hashString, memoize, wrongType } from '@x/base';
import { type FieldPosition, Format, locateField, type ParsePosition, parseWith, writeSpans } from '@x/format';
import { type Locale, type LocaleLike, localeOrDefault, resolveTag } from '@x/locale';
import { toLocale } from '@x/locale/internal';
import { checkNamed } from '../bind/arguments.js';
import { type MessagePart, writeMessageParts } from '../bind/parts.js';
import type { Render } from '../bind/render.js';
import type { Scope } from '../bind/scope.js';
import { bindIcuTree } from '../icu-syntax/bind.js';
import { type IcuParseOptions, parseIcuMessage } from '../icu-syntax/parse.js';
import { bindIcuType } from '../icu-syntax/source.js';
import { BUILT_IN_ICU_TYPES } from '../icu-syntax/types.js';
import type { ArgumentName, MessageNode } from '../tree/model.js';
import { AttributeSink } from './attribute-sink.js';
import { MessageField } from './field.js';
import { checkFormat, fromFormat } from './from-format.js';
import { type FormattedNode, namesIn, withFormats } from './icu-arguments.js';
import { icuContent } from './icu-content.js';
import { readMessage, toArray } from './read.js';
import type { MessageFormatOptions } from './subformats.js';

export interface IcuMessageFormatOptions extends MessageFormatOptions, IcuParseOptions {}

/** All that decides the text. It is replaced as a whole, so that a change that fails leaves no trace. */
interface State {
  readonly pattern: string;
  readonly nodes: readonly MessageNode[];
  /** As it was given, since making a `Locale` costs more than parsing a message. */
  readonly locale: LocaleLike;
  readonly options: IcuMessageFormatOptions | undefined;
  /** Those that `setFormatByArgumentName` set. */
  readonly formats?: ReadonlyMap<string, Format>;
}

/**
 * ICU4J's `com.ibm.icu.text.MessageFormat`, with its number and date types and their skeletons built in.
 *
 * @example
 * new IcuMessageFormat('{n, plural, one {# file} other {# files}}', 'en').format({ n: 2 }); // '2 files'
 */
export class IcuMessageFormat extends Format {
  static override readonly Field: typeof MessageField = MessageField;

  #state!: State;
  #render!: Render;

  constructor(pattern: string, locale?: LocaleLike, options?: IcuMessageFormatOptions) {
    super();
    const { nodes } = parseIcuMessage(pattern, options);
    this.#adopt({
      pattern,
      nodes,
      locale: locale === undefined ? localeOrDefault(locale) : locale,
      options: options && { ...options },
    });
  }

  /** Formats in the default locale. */
  static format(pattern: string, args?: object | null): string {
    checkPattern(pattern);
    return sharedFormat(pattern).format(args);
  }

  getLocale(): Locale {
    return toLocale(this.#state.locale);
  }

  /** As in ICU, and unlike in Java, the whole message takes the new locale, and formats that were set are dropped. */
  setLocale(locale: LocaleLike): void {
    this.#adopt({ ...this.#state, locale: toLocale(locale), formats: undefined });
  }

  applyPattern(pattern: string): void {
    const { nodes } = parseIcuMessage(pattern, this.#state.options);
    this.#adopt({ ...this.#state, pattern, nodes, formats: undefined });
  }

  /** The pattern as it was given. It says nothing of formats that were set. */
  toPattern(): string {
    return this.#state.pattern;
  }

  /** The names of the top-level arguments and of tags, with an index as its digits. */
  getArgumentNames(): Set<string> {
    return new Set(namesIn(this.#state.nodes, 'top').map(String));
  }

  usesNamedArguments(): boolean {
    return namesIn(this.#state.nodes, 'any').some((name) => typeof name === 'string');
  }

  /** For every top-level argument of this name, a plural or a select too. `null` brings back what the pattern says. */
  setFormatByArgumentName(name: string, format: Format | null): void {
    checkString('name', name);
    const formats = new Map(this.#state.formats);
    checkFormat('format', format);
    if (format && this.getArgumentNames().has(name)) formats.set(name, format);
    else formats.delete(name);
    this.#adopt({ ...this.#state, formats });
  }

  /** The format that `setFormatByArgumentName` set, or `null`. */
  getFormatByArgumentName(name: string): Format | null {
    checkString('name', name);
    return this.#state.formats?.get(name) ?? null;
  }

  /**
   * `args` is an object, a `Map` or, where all arguments are numbered, an array. A `fieldPosition` for
   * `IcuMessageFormat.Field.ARGUMENT` is set to the first argument that is shown.
   */
  format(args?: object | null, fieldPosition?: FieldPosition): string {
    const given = checkNamed(args);
    const text = this.#render(given);
    if (fieldPosition === undefined) return text;
    checkFieldPosition(fieldPosition);
    return locateField(writeSpans(this.#render, given), fieldPosition, ({ type }) =>
      type === 'argument' ? [{ attribute: MessageField.ARGUMENT }] : [],
    );
  }

  override formatToParts(args?: object | null): MessagePart[] {
    return writeMessageParts(this.#render, checkNamed(args));
  }

  /** The text of each simple argument and `#` has `Field.ARGUMENT`, with the name or index as its value. */
  override formatToCharacterIterator(args: object): AttributedCharacterIterator {
    if (!args) throw wrongType('args', 'an object, a Map or an array', args);
    const sink = new AttributeSink();
    this.#render(checkNamed(args), sink);
    return sink.toIterator();
  }

  /** Reads as `MessageFormat.parse` does. Plurals, selects, skeletons and tags cannot be read. */
  parseToMap(text: string): Map<string, unknown>;
  parseToMap(text: string, position: ParsePosition): Map<string, unknown> | null;
  parseToMap(text: string, position?: ParsePosition): Map<string, unknown> | null {
    const values = this.#read(text, position);
    return values && new Map([...values].map(([name, value]) => [`${name}`, value]));
  }

  /** A `Map` if the message has named arguments, and otherwise an array. */
  parseObject(text: string, position?: ParsePosition): Map<string, unknown> | unknown[] | null {
    if (this.usesNamedArguments()) return this.parseToMap(text, position!);
    const values = this.#read(text, position);
    return values && toArray(values, namesIn(this.#state.nodes, 'any'));
  }

  /** The formats that were set are cloned too. */
  override clone(): this {
    const copy = cloneAs(this, IcuMessageFormat, '');
    const formats = new Map([...(this.#state.formats ?? [])].map(([name, format]) => [name, format.clone()]));
    copy.#adopt({ ...this.#state, formats });
    return copy;
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof IcuMessageFormat) || other.constructor !== this.constructor) return false;
    const [ours, theirs] = [this.#state, other.#state];
    return (
      ours.pattern === theirs.pattern &&
      this.getLocale().equals(other.getLocale()) &&
      ours.options?.timeZone === theirs.options?.timeZone &&
      !ours.options?.tags === !theirs.options?.tags &&
      (ours.formats?.size ?? 0) === (theirs.formats?.size ?? 0) &&
      [...(ours.formats ?? [])].every(([name, format]) => format.equals(theirs.formats?.get(name)))
    );
  }

  override hashCode(): number {
    return hashString(this.#state.pattern);
  }

  get [Symbol.toStringTag](): string {
    return 'IcuMessageFormat';
  }

  #adopt(state: State): void {
    const { pattern, nodes, locale, options, formats } = state;
    const types = options?.types ? { ...BUILT_IN_ICU_TYPES, ...options.types } : BUILT_IN_ICU_TYPES;
    const scope: Scope = { locale: resolveTag(locale), timeZone: options?.timeZone, types, syntax: 'icu' };
    this.#render = bindIcuTree(formats ? withFormats(nodes, formats) : nodes, scope, (node: FormattedNode) => {
      const { name, format } = node;
      return format ? fromFormat(name, () => format) : bindIcuType(node, pattern, scope);
    });
    this.#state = state;
  }

  #read(text: string, position: ParsePosition | undefined): Map<ArgumentName, unknown> | null {
    const { pattern, nodes, options, formats } = this.#state;
    const { lead, elements } = icuContent(formats ? withFormats(nodes, formats) : nodes, pattern, {
      ...options,
      locale: this.getLocale(),
    });
    return parseWith(text, position, 'text that fits the message', (source, cursor) => {
      const start = cursor.getIndex();
      const values = readMessage(lead, elements, source, cursor);
      // ICU quirk: reading nothing is a failure, and sets no error index.
      return cursor.getIndex() > start ? values : null;
    });
  }
}

// Ported code calls the static `format` for each message. Nobody else sees these, so nobody can change them.
const sharedFormat = /* @__PURE__ */ memoize((pattern) => new IcuMessageFormat(pattern));
