import { excerpt } from '@x/base';
import { PropertiesError } from '../errors.js';
import { replaceEach, TextBuilder } from '../text-builder.js';

export interface StartTag {
  readonly name: string;
  /** The only attribute that the format gives a meaning. */
  readonly key: string | undefined;
  /** Written as `<name/>`. */
  readonly isEmpty: boolean;
  readonly offset: number;
}

const SPACE = /[ \t\r\n]*/y;
const TAG_NAME = /<([\w:.\xC0-\uFFFD-]+)/y;
const ATTRIBUTE = /[ \t\r\n]+([A-Za-z_:\xC0-\uFFFD][\w:.\xC0-\uFFFD-]*)[ \t\r\n]*=[ \t\r\n]*(["'])/y;
const TAG_END = /[ \t\r\n]*(\/?)>/y;
const REFERENCE = /&(?:#(\d+)|#x([\dA-Fa-f]+)|(lt|gt|amp|quot|apos));/y;
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const PLAIN: Readonly<Record<string, RegExp>> = { '<': /[^<&]*/y, '"': /[^<&"]*/y, "'": /[^<&']*/y };

/** Reads the pieces of XML. It knows XML's five entities and no others, so a document can make it fetch nothing. */
export class XmlScanner {
  offset = 0;
  readonly #text: string;
  readonly #fileName: string | undefined;

  constructor(text: string, fileName: string | undefined) {
    this.#text = text;
    this.#fileName = fileName;
  }

  get isAtEnd(): boolean {
    return this.offset === this.#text.length;
  }

  sees(literal: string): boolean {
    return this.#text.startsWith(literal, this.offset);
  }

  /** Moves past a match of the sticky `pattern`, if there is one here. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.#text);
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  fail(code: string, reason: string, offset: number = this.offset): never {
    throw new PropertiesError(code, reason, this.#text, offset, this.#fileName);
  }

  expected(what: string, code = 'MALFORMED_XML'): never {
    const found = this.isAtEnd ? 'the end' : excerpt(this.#text.slice(this.offset, this.offset + 40));
    this.fail(code, `Expected ${what}, but found ${found}`);
  }

  /** Skips white space, comments and processing instructions. */
  skipMiscellany(): void {
    do this.take(SPACE);
    while (this.#skipAside());
  }

  readStartTag(): StartTag {
    const { offset } = this;
    const name = this.take(TAG_NAME)?.[1] ?? this.expected('an element');
    let key: string | undefined;
    for (let attribute = this.take(ATTRIBUTE); attribute; attribute = this.take(ATTRIBUTE)) {
      const quote = attribute[2]!;
      const value = new TextBuilder();
      this.#readCharacters(quote, value);
      if (!this.sees(quote)) this.expected(`the closing ${quote}`);
      this.offset++;
      if (attribute[1] === 'key') key ??= value.toString();
    }
    const end = this.take(TAG_END) ?? this.expected('an attribute in quotes, or >');
    return { name, key, isEmpty: end[1] === '/', offset };
  }

  readEndTag(name: string): void {
    const { offset } = this;
    if (this.sees(`</${name}`)) {
      this.offset += name.length + 2;
      if (this.take(TAG_END)?.[1] === '') return;
    }
    this.offset = offset;
    this.expected(`</${name}>`);
  }

  /** The text up to the next tag. */
  readText(): string {
    const text = new TextBuilder();
    for (;;) {
      this.#readCharacters('<', text);
      // Java: line ends in a CDATA section are kept as written.
      if (this.sees('<![CDATA[')) text.add(this.#readBetween('<![CDATA[', ']]>'));
      else if (!this.#skipAside()) return text.toString();
    }
  }

  #skipAside(): boolean {
    const { offset } = this;
    if (this.sees('<!--')) {
      if (/--|-$/.test(this.#readBetween('<!--', '-->')))
        this.fail('MALFORMED_XML', 'A comment cannot hold --', offset);
    } else if (this.sees('<?')) {
      const target = /^[\w:.\xC0-\uFFFD-]*/.exec(this.#readBetween('<?', '?>'))![0];
      if (target === '') this.fail('MALFORMED_XML', 'Expected a name after <?', offset);
      if (target.toLowerCase() === 'xml') {
        this.fail('MALFORMED_XML', 'An XML declaration must be well formed and start the file', offset);
      }
    }
    return this.offset > offset;
  }

  #readBetween(open: string, close: string): string {
    const start = this.offset + open.length;
    const end = this.#text.indexOf(close, start);
    if (end < 0) this.fail('MALFORMED_XML', `${open} is never closed by ${close}`);
    this.offset = end + close.length;
    return this.#text.slice(start, end);
  }

  /** Reads up to `stop`: a quote in an attribute, where line ends and tabs become spaces, or else `<`. */
  #readCharacters(stop: string, into: TextBuilder): void {
    for (;;) {
      const plain = this.take(PLAIN[stop]!)![0];
      into.add(stop === '<' ? replaceEach(plain, /\r\n?/g, '\n') : replaceEach(plain, /\r\n|[\t\r\n]/g, ' '));
      if (!this.sees('&')) return;
      into.add(this.#readReference());
    }
  }

  #readReference(): string {
    const { offset } = this;
    const [, decimal, hex, name] =
      this.take(REFERENCE) ?? this.expected('&lt; &gt; &amp; &quot; &apos; or a number after &', 'UNKNOWN_XML_ENTITY');
    if (name) return ENTITIES[name]!;
    // Java: controls and surrogates are taken, and Java 17 writes a pair of surrogates as two references.
    const codePoint = Number(decimal ?? `0x${hex}`);
    if (codePoint > 0x10ffff) this.fail('MALFORMED_XML', 'A character reference must be at most &#x10FFFF;', offset);
    return String.fromCodePoint(codePoint);
  }
}
