// For tools that report on a file: its entries with their places, in either form.
import { decode, type Decoded } from './decode.js';
import type { PropertiesInput, ReadOptions } from './input.js';
import { type Entry, forEachEntry, offsetOfValue, type OnMalformedEscape } from './properties/entries.js';
import { offsetInXml } from './xml/offsets.js';
import { readXmlEntries, type XmlEntry } from './xml/parse.js';

export interface PlacedEntry {
  readonly key: string;
  readonly value: string;
  /** Where the entry starts in the text of its file. */
  readonly start: number;
  /** Where the character at `index` of the value stands in that text. */
  offsetOf(index: number): number;
  /** Whether only a space parts the key from its value, as when a line of text has lost the `\` before it. */
  lacksSeparator(): boolean;
}

export interface PlacedOptions extends ReadOptions {
  readonly isXml: boolean;
  readonly onMalformedEscape?: OnMalformedEscape;
}

export interface PlacedFile extends Decoded {
  /** In order, duplicates included. */
  readonly entries: readonly PlacedEntry[];
}

/** XML says its own encoding, so nothing is told of it. A malformed escape stops nothing. */
export function readPlacedEntries(input: PropertiesInput, options: PlacedOptions): PlacedFile {
  const { isXml, onMalformedEscape = () => {} } = options;
  if (isXml) {
    const { text, entries } = readXmlEntries(input, {});
    return { text, encoding: undefined, hasByteOrderMark: false, entries: entries.map((entry) => inXml(text, entry)) };
  }
  const decoded = decode(input, options);
  const entries: PlacedEntry[] = [];
  forEachEntry(decoded.text, (entry) => entries.push(new LineEntry(decoded.text, entry)), onMalformedEscape);
  return { ...decoded, entries };
}

function inXml(text: string, entry: XmlEntry): PlacedEntry {
  return { ...entry, offsetOf: (index) => offsetInXml(text, entry, index), lacksSeparator: () => false };
}

/** A class, as a project can have millions of these. */
class LineEntry implements PlacedEntry {
  readonly key: string;
  readonly value: string;
  readonly start: number;
  readonly #text: string;
  readonly #entry: Entry;

  constructor(text: string, entry: Entry) {
    this.key = entry.key;
    this.value = entry.value;
    this.start = entry.line.start;
    this.#text = text;
    this.#entry = entry;
  }

  offsetOf(index: number): number {
    return offsetOfValue(this.#text, this.#entry, index);
  }

  lacksSeparator(): boolean {
    const { line, valueStart } = this.#entry;
    return !/[=:][ \t\f]*$/.test(line.content.slice(0, valueStart));
  }
}
