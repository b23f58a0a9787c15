import { excerpt } from '@x/base';
import { LimitError } from '@x/format';
import { PropertiesError } from '@x/resource-bundle';
import { checkSize, decode, type Decoded, type Entry, forEachEntry } from '@x/resource-bundle/internal';
import { readFileSync, statSync } from 'node:fs';
import type { Member } from '../find/families.js';
import { EXTENSION } from '../find/file-name.js';
import type { Fault } from '../finding.js';
import type { Settings } from '../options.js';
import { settingsFor } from '../overrides.js';
import { quote } from '../wording.js';

export interface BundleFile extends Member {
  /** The project's, with the overrides for this file. */
  readonly settings: Settings;
  readonly text: string;
  readonly isReadable: boolean;
  /** The entry that counts for each key, which is the last. */
  readonly entries: ReadonlyMap<string, Entry>;
  /** Rules add to this. Offsets are in `text`. */
  readonly faults: Fault[];
}

/** Reads as much of a file as can be read, and notes what is wrong with its name, its bytes and its lines. */
export function readBundleFile(member: Member, projectSettings: Settings): BundleFile {
  const settings = settingsFor(member, projectSettings);
  const faults: Fault[] = [];
  if (member.isMisspelt) {
    const mend = `Rename it to ${member.baseName}_${member.suffix}${EXTENSION}`;
    faults.push({ rule: 'file-name', message: 'Java spells this locale otherwise, and will not find the file', mend });
  }

  const decoded = readText(member.path, settings, faults);
  const text = decoded?.text ?? '';
  if (decoded) checkEncoding(decoded, settings, faults);
  const { path, baseName, suffix, isMisspelt } = member;
  const entries = readEntries(text, faults);
  return { path, baseName, suffix, isMisspelt, settings, text, isReadable: decoded !== undefined, entries, faults };
}

function readText(path: string, { encoding }: Settings, faults: Fault[]): Decoded | undefined {
  try {
    checkSize(statSync(path).size, 'the file');
    return decode(readFileSync(path), { encoding });
  } catch (error) {
    if (!(error instanceof LimitError || error instanceof PropertiesError)) throw error;
    const mend = error instanceof LimitError ? 'Split it into several bundles' : 'Save the file as UTF-8';
    faults.push({ rule: 'unreadable-file', message: error.message, mend });
    return undefined;
  }
}

function checkEncoding({ text, encoding, hasByteOrderMark }: Decoded, settings: Settings, faults: Fault[]): void {
  if (hasByteOrderMark) {
    const message = encoding?.startsWith('utf-16')
      ? 'The file is UTF-16 with a byte-order mark, which Java reads as nonsense'
      : 'The file starts with a byte-order mark, which Java reads as part of the first line';
    faults.push({ rule: 'byte-order-mark', message, mend: 'Save it as UTF-8 without the mark', offset: 0 });
  }
  if (encoding === 'windows-1252' && settings.encoding === undefined) {
    faults.push({
      rule: 'legacy-encoding',
      message: 'The file is not UTF-8, so it is read as Windows-1252 here and as ISO-8859-1 in Java',
      mend: 'Convert it to UTF-8, or name its encoding in the options',
      offset: text.search(/[\x80-\uFFFF]/),
    });
  }
}

function readEntries(text: string, faults: Fault[]): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const add = (entry: Entry): void => {
    const { key, value, line } = entry;
    const earlier = entries.get(key)?.value;
    if (earlier !== undefined) {
      const effect = earlier === value ? 'with the same value' : `and this value replaces ${excerpt(earlier)}`;
      const message = `The key ${quote(key)} stands above too, ${effect}`;
      faults.push({ rule: 'duplicate-key', message, mend: 'Remove one of them', offset: line.start, keys: [key] });
    }
    entries.set(key, entry);
  };
  forEachEntry(text, add, (message, offset) => {
    faults.push({
      rule: 'malformed-escape',
      message,
      mend: 'Complete the escape, or write \\\\ for a backslash',
      offset,
    });
  });
  return entries;
}
