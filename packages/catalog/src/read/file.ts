import { excerpt, LimitError } from '@x/base';
import { PropertiesError } from '@x/resource-bundle';
import { decode, type PlacedEntry, readPlacedEntries } from '@x/resource-bundle/internal';
import { basename } from 'node:path';
import { readBundleBytes } from '../disk/bytes.js';
import { isReadFailure, isSystemError } from '../disk/errors.js';
import type { Member } from '../find/families.js';
import { endingOf, EXTENSION, type Form, formOf, stemOf } from '../find/forms.js';
import { readPlayEntries } from '../find/play-entries.js';
import { readSuffix } from '../find/suffix.js';
import type { Settings } from '../options/options.js';
import { settingsFor } from '../options/overrides.js';
import type { Fault } from '../report/finding.js';
import { quote } from '../report/wording.js';
import { checkEncoding, encodingOf } from './encoding.js';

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
  const unread = { ...member, settings, bytes: Buffer.alloc(0), text: '', isReadable: false, entries: new Map() };
  if (formOf(member.path) === 'misnamed') return { ...unread, faults: [faultOfEnding(member)] };
  const faults = member.isMisspelt ? [faultOfName(member)] : [];
  try {
    const bytes = readBundleBytes(member.path);
    const content = readContent(member.path, bytes, settings, faults);
    for (const fault of checkEncoding(content, member.path, bytes, settings)) faults.push(fault);
    const { text, entries } = content;
    return { ...member, settings, bytes, text, isReadable: true, entries: byKey(entries, faults), faults };
  } catch (error) {
    if (!isReadFailure(error)) throw error;
    faults.push(faultOfReading(error));
    return { ...unread, text: error instanceof PropertiesError ? error.text : '', faults };
  }
}

/** Play 1, whose texts go to `String.format`, reads its files as properties. */
export function grammarOf(path: string, { fileSyntax }: Settings): Extract<Form, 'properties' | 'xml' | 'play'> {
  const form = formOf(path);
  return form === 'xml' || (form === 'play' && fileSyntax !== 'printf') ? form : 'properties';
}

function readContent(path: string, bytes: Buffer, settings: Settings, faults: Fault[]): Content {
  const grammar = grammarOf(path, settings);
  const encoding = grammar === 'xml' ? undefined : encodingOf(path, bytes, settings);
  if (grammar === 'play') {
    const decoded = decode(bytes, { encoding });
    const message = 'Expected a key and "=", or a comment. Play refuses the file';
    const mend = 'If this continues the line above, end that with \\; otherwise remove it';
    const entries = readPlayEntries(decoded.text, (offset) =>
      faults.push({ rule: 'unreadable-file', message, mend, offset }),
    );
    return { ...decoded, entries };
  }
  const mend = 'Complete the escape, or write \\\\ for a backslash';
  return readPlacedEntries(bytes, {
    isXml: grammar === 'xml',
    encoding,
    onMalformedEscape: (message, offset) => faults.push({ rule: 'malformed-escape', message, mend, offset }),
  });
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

function faultOfEnding({ path }: Member): Fault {
  const name = basename(path);
  const mend = `Rename it to ${stemOf(name)!}${/\.utf8\./i.test(name) ? '.utf8' : ''}${EXTENSION}`;
  return {
    rule: 'file-ending',
    message: `In a jar or on Linux, Java finds only a name that ends in ${EXTENSION}, so the file is left out`,
    mend,
  };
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
