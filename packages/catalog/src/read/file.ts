import { excerpt, LimitError } from '@x/base';
import { PropertiesError } from '@x/resource-bundle';
import { type PlacedEntry, readPlacedEntries } from '@x/resource-bundle/internal';
import { isReadFailure, isSystemError } from '../disk/errors.js';
import type { Member } from '../find/families.js';
import { endingOf, formOf } from '../find/forms.js';
import { readSuffix } from '../find/suffix.js';
import type { Fault } from '../report/finding.js';
import type { Settings } from '../options/options.js';
import { settingsFor } from '../options/overrides.js';
import { quote } from '../report/wording.js';
import { readBundleBytes } from '../disk/bytes.js';

export interface BundleFile extends Member {
  /** The project's, with the overrides for this file. */
  readonly settings: Settings;
  /** What was checked, and so what a mend applies to. */
  readonly bytes: Buffer;
  readonly text: string;
  readonly isReadable: boolean;
  /** The entry that counts for each key, which is the last. */
  readonly entries: ReadonlyMap<string, PlacedEntry>;
  /** Rules add to this. Offsets are in `text`. */
  readonly faults: Fault[];
}

type Content = ReturnType<typeof readPlacedEntries>;

/** Reads as much of a file as can be read, and notes what is wrong with its name, its bytes and its lines. */
export function readBundleFile(member: Member, projectSettings: Settings): BundleFile {
  const settings = settingsFor(member, projectSettings);
  const faults = member.isMisspelt ? [faultOfName(member)] : [];
  try {
    const bytes = readBundleBytes(member.path);
    const { text, entries } = readContent(member.path, bytes, settings, faults);
    return { ...member, settings, bytes, text, isReadable: true, entries: byKey(entries, faults), faults };
  } catch (error) {
    if (!isReadFailure(error)) throw error;
    const text = error instanceof PropertiesError ? error.text : '';
    faults.push(faultOfReading(error));
    return { ...member, settings, bytes: Buffer.alloc(0), text, isReadable: false, entries: new Map(), faults };
  }
}

/** The encoding that is given for a `.properties` file, by its name or by the options. */
export function encodingOf(path: string, { encoding }: Settings): string | undefined {
  return formOf(endingOf(path)!) === 'utf8' ? 'utf-8' : encoding;
}

function readContent(path: string, bytes: Buffer, settings: Settings, faults: Fault[]): Content {
  const mend = 'Complete the escape, or write \\\\ for a backslash';
  const content = readPlacedEntries(bytes, {
    isXml: formOf(endingOf(path)!) === 'xml',
    encoding: encodingOf(path, settings),
    onMalformedEscape: (message, offset) => faults.push({ rule: 'malformed-escape', message, mend, offset }),
  });
  faults.push(...checkEncoding(content, bytes));
  return content;
}

function byKey(all: readonly PlacedEntry[], faults: Fault[]): Map<string, PlacedEntry> {
  const entries = new Map<string, PlacedEntry>();
  for (const entry of all) {
    const { key, value } = entry;
    const earlier = entries.get(key)?.value;
    if (earlier !== undefined) {
      const effect = earlier === value ? 'with the same value' : `and this value replaces ${excerpt(earlier)}`;
      const message = `The key ${quote(key)} stands above too, ${effect}`;
      faults.push({ rule: 'duplicate-key', message, mend: 'Remove one of them', offset: entry.start, keys: [key] });
    }
    entries.set(key, entry);
  }
  return entries;
}

function faultOfName({ path, baseName, suffix }: Member): Fault {
  const ending = endingOf(path)!;
  if (readSuffix(suffix)?.certainty === 'doubtful') {
    return {
      rule: 'file-name',
      message: `The file has keys of the bundle ${baseName}, but its name ends in no locale that Java would look for`,
      mend: `End the name with a locale, as in ${baseName}_pt_BR${ending}, or give the file a base name of its own`,
    };
  }
  const message = 'Java spells this locale otherwise, and will not find the file';
  return { rule: 'file-name', message, mend: `Rename it to ${baseName}_${suffix}${ending}` };
}

function faultOfReading(error: Error): Fault {
  const rule = 'unreadable-file';
  if (isSystemError(error)) {
    return { rule, message: `The file cannot be opened (${error.code})`, mend: 'Mend its permissions or its name' };
  }
  if (error instanceof LimitError) return { rule, message: error.message, mend: 'Split it into several bundles' };
  if (!(error instanceof PropertiesError)) return { rule, message: error.message, mend: 'Save the file as UTF-8' };
  const mend = error.code === 'WRONG_ENCODING' ? 'Save the file as UTF-8' : 'Mend the XML';
  return { rule, message: error.reason, mend, ...(error.text !== '' && { offset: error.offset }) };
}

function checkEncoding({ text, encoding, hasByteOrderMark, isGuess }: Content, bytes: Buffer): Fault[] {
  const faults: Fault[] = [];
  if (hasByteOrderMark) {
    const message = encoding?.startsWith('utf-16')
      ? 'The file is UTF-16 with a byte-order mark, which Java reads as nonsense'
      : 'The file starts with a byte-order mark, which Java reads as part of the first line';
    faults.push({ rule: 'byte-order-mark', message, mend: 'Save it as UTF-8 without the mark', offset: 0 });
  }
  if (isGuess) {
    faults.push({
      rule: 'legacy-encoding',
      message: 'The file is not UTF-8, so it is read as Windows-1252 here and as ISO-8859-1 in Java',
      mend: 'Convert it to UTF-8, or name its encoding in the options',
      // The first byte that is no UTF-8, which may be the only one. The text has a character for each byte after a mark.
      offset: firstStrayByte(bytes) - (bytes.length - text.length),
    });
  }
  return faults;
}

function firstStrayByte(bytes: Buffer): number {
  const repaired = Buffer.from(bytes.toString('utf8'));
  const differsAt = bytes.findIndex((byte, index) => byte !== repaired[index]);
  return differsAt < 0 ? bytes.length - 1 : differsAt;
}
