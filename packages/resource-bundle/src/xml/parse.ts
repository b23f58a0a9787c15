import { decode } from '../decode.js';
import { checkInput, type PropertiesInput, type ReadOptions } from '../input.js';
import { DOCTYPE, SYSTEM_ID } from './doctype.js';
import { type StartTag, XmlScanner } from './scanner.js';

const DECLARATION =
  /<\?xml\s+version\s*=\s*(["'])1\.0\1(?:\s+encoding\s*=\s*(["'])([\w.:-]+)\2)?(?:\s+standalone\s*=\s*(["'])(?:yes|no)\4)?\s*\?>/y;
const DOCTYPE_START = /<!DOCTYPE\s+properties\s+(?:SYSTEM|PUBLIC\s+(?:"[^"]*"|'[^']*'))\s+(?:"([^"]*)"|'([^']*)')\s*/y;
const DECLARATION_BYTES = 256;

export interface XmlEntry {
  readonly key: string;
  readonly value: string;
  /** The offset of the tag. */
  readonly start: number;
  /** The offset of its content. */
  readonly valueStart: number;
}

/**
 * Reads the XML form of properties, as `Properties.loadFromXML` does. A byte-order mark or the XML declaration gives
 * the encoding, and the default is UTF-8. No DTD or entity is fetched, and none can be declared.
 */
export function parsePropertiesXml(input: PropertiesInput, options: ReadOptions = {}): Map<string, string> {
  return new Map(readXmlEntries(input, options).entries.map(({ key, value }) => [key, value]));
}

/** The decoded text, and its entries in order, duplicates included. */
export function readXmlEntries(input: PropertiesInput, options: ReadOptions): { text: string; entries: XmlEntry[] } {
  const source = checkInput(input, options);
  const encoding = typeof source === 'string' ? undefined : (options.encoding ?? declaredEncoding(source));
  const { text } = decode(source, { ...options, encoding });
  const xml = new XmlScanner(text, options.fileName);

  readProlog(xml);
  const root = xml.readStartTag();
  if (root.name !== 'properties') refuseElement(xml, root, '<properties>');
  const entries = root.isEmpty ? [] : readEntries(xml);
  xml.skipMiscellany();
  if (!xml.isAtEnd) xml.expected('nothing after </properties>');
  return { text, entries };
}

function declaredEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0) return 'utf-16be';
  if (bytes[1] === 0) return 'utf-16le';
  const head = String.fromCharCode(...bytes.subarray(0, DECLARATION_BYTES));
  return new XmlScanner(head, undefined).take(DECLARATION)?.[3] ?? 'utf-8';
}

function readProlog(xml: XmlScanner): void {
  xml.take(DECLARATION);
  xml.skipMiscellany();
  const { offset } = xml;
  const doctype = xml.take(DOCTYPE_START);
  if ((doctype?.[1] ?? doctype?.[2]) !== SYSTEM_ID || !xml.take(/>/y)) {
    xml.fail('WRONG_DOCTYPE', `Expected ${DOCTYPE}, with no declarations of its own`, offset);
  }
  xml.skipMiscellany();
}

function readEntries(xml: XmlScanner): XmlEntry[] {
  const entries: XmlEntry[] = [];
  let hasComment = false;
  // Java: text between entries is ignored, and the comment need not come first.
  for (xml.readText(); !xml.isAtEnd && !xml.sees('</'); xml.readText()) {
    const tag = xml.readStartTag();
    if (tag.name === 'entry') {
      const key = tag.key ?? xml.fail('MISSING_ENTRY_KEY', 'An <entry> needs a key attribute', tag.offset);
      const valueStart = xml.offset;
      entries.push({ key, value: readContent(xml, tag), start: tag.offset, valueStart });
    } else if (tag.name === 'comment' && !hasComment) {
      hasComment = true;
      readContent(xml, tag);
    } else {
      refuseElement(xml, tag, hasComment ? '<entry>' : '<entry> or <comment>');
    }
  }
  xml.readEndTag('properties');
  return entries;
}

function readContent(xml: XmlScanner, { name, isEmpty }: StartTag): string {
  if (isEmpty) return '';
  const text = xml.readText();
  if (!xml.isAtEnd && !xml.sees('</')) refuseElement(xml, xml.readStartTag(), 'text, with &lt; for <');
  xml.readEndTag(name);
  return text;
}

function refuseElement(xml: XmlScanner, { name, offset }: StartTag, expected: string): never {
  xml.fail('UNEXPECTED_ELEMENT', `Expected ${expected}, but found <${name.slice(0, 40)}>`, offset);
}
