import { checkOptions, checkString, outOfRange } from '@x/base';
import { type PropertyPairs, toMap } from '../pairs.js';
import { TextBuilder } from '../text-builder.js';
import { DOCTYPE } from './doctype.js';

export interface StringifyXmlOptions {
  /** The text of the `<comment>` element. */
  readonly comment?: string | undefined;
}

const ENTITIES: Readonly<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' };
// Java 17 reads a character past U+FFFF only as two references, one for each surrogate.
const SPECIAL_IN_TEXT = /[<>&]|[^\t\n -\uD7FF\uE000-\uFFFD]/g;
const SPECIAL_IN_KEY = /[<>&"]|[^ -\uD7FF\uE000-\uFFFD]/g;

/** Writes the XML form of properties, which `Properties.loadFromXML` reads back the same. Save it as UTF-8. */
export function stringifyPropertiesXml(entries: PropertyPairs, options: StringifyXmlOptions = {}): string {
  checkOptions(options);
  const { comment } = options;
  const xml = new TextBuilder().add(`<?xml version="1.0" encoding="UTF-8"?>\n${DOCTYPE}\n<properties>\n`);
  if (comment !== undefined) {
    checkString('comment', comment);
    xml.add('<comment>').addReplaced(comment, SPECIAL_IN_TEXT, escape).add('</comment>\n');
  }
  for (const [key, value] of toMap('entries', entries)) {
    xml.add('<entry key="').addReplaced(key, SPECIAL_IN_KEY, escape).add('">');
    xml.addReplaced(value, SPECIAL_IN_TEXT, escape).add('</entry>\n');
  }
  return xml.add('</properties>\n').toString();
}

function escape(unit: string): string {
  if (unit === '\uFFFF') throw outOfRange('A character in XML', 'other than U+FFFF', unit, 'UNWRITABLE_CHARACTER');
  return ENTITIES[unit] ?? `&#x${unit.charCodeAt(0).toString(16)};`;
}
