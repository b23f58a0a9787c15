import { basename } from 'node:path';
import { chainOf, tagOf } from '../find/chain.js';
import type { Family, Member } from '../find/families.js';
import { peekEntries } from '../find/peek.js';
import type { Settings } from '../options/options.js';
import { settingsFor, settingsForBundle } from '../options/overrides.js';
import { type BundleFile, readBundleFile } from '../read/file.js';
import type { Fault } from '../report/finding.js';
import type { LookUp } from '../syntax/bean-validation/references.js';
import { findEmptyLocales } from './empty-locales.js';
import { type CheckedFile, checkFile } from './file.js';
import { findMissingKeys, findSurplusKeys } from './keys.js';

export interface Scope {
  /** Skips the rules about messages and keys that give only warnings, and the search for mends. */
  readonly errorsOnly?: boolean;
}

/** What the others are held against: the base file, or failing that the file of the base locale. */
export function baseOf<File extends Member>(files: readonly File[], settings: Settings): File | undefined {
  if (files.length === 0) return undefined;
  const { baseLocale } = settingsFor(files[0]!, settings);
  return chainOf(baseLocale.toString(), files).at(-1);
}

/**
 * Reads and checks a family's files, with the errors of rules that are switched off too. They come one at a time, so
 * that a caller who keeps only the findings holds two files in memory and not all.
 */
export function* checkFamily(
  family: Family,
  settings: Settings,
  { errorsOnly = false }: Scope = {},
): Generator<CheckedFile> {
  const { members } = family;
  const ofBundle = settingsForBundle(family, settings);
  const baseLanguage = ofBundle.baseLocale.getLanguage();
  const check = (member: Member, base?: CheckedFile): CheckedFile =>
    checkFile(readBundleFile(member, settings), base, lookUpInParents(member, members, settings), errorsOnly);
  const baseMember = baseOf(members, settings);
  const base = baseMember && check(baseMember);
  const inherited = errorsOnly ? new Set<string>() : keysOfFallbacks(family, settings);

  for (const member of members) {
    const file = member === baseMember ? base! : check(member, base);
    const winner = members.find(({ suffix, isMisspelt }) => suffix === member.suffix && !isMisspelt);
    if (winner !== member && !member.isMisspelt) {
      file.faults.push(faultOfShadow(winner!));
    } else if (!errorsOnly && base?.isReadable && file.isReadable && file !== base) {
      const missing = shouldBeComplete(member, members, baseLanguage) ? findMissingKeys(file, base) : [];
      const surplus = findSurplusKeys(file, base).filter(({ keys }) => !inherited.has(keys![0]!));
      for (const fault of [...surplus, ...missing]) file.faults.push(fault);
    }
    file.faults.push(...findEmptyLocales(member, file.isReadable && file.entries.size === 0, family, ofBundle));
    yield family.isSettings ? excused(file) : file;
  }
}

/** A style of Wicket's may give a locale its own text for any of these. */
function keysOfFallbacks({ fallbacks = [] }: Family, settings: Settings): Set<string> {
  const bases = fallbacks.flatMap(({ members }) => baseOf(members, settings) ?? []);
  return new Set(bases.flatMap(({ path }) => [...peekEntries(path).keys()]));
}

/** Only Bean Validation's messages refer to other keys, so the parents are read when one asks. */
function lookUpInParents(member: Member, members: readonly Member[], settings: Settings): LookUp {
  let parents: BundleFile[] | undefined;
  return (key) => {
    parents ??= chainOf(member.suffix, members)
      .filter((other) => other !== member)
      .map((other) => readBundleFile(other, settings));
    return parents.find(({ entries }) => entries.has(key))?.entries.get(key)!.value;
  };
}

/** `en_GB` beside an English base file, or `de_AT` beside `de`, need only say what differs. */
function shouldBeComplete({ suffix }: Member, members: readonly Member[], baseLanguage: string): boolean {
  if (tagOf(suffix).split('-')[0] === baseLanguage) return false;
  const translations = chainOf(suffix, members).filter((member) => member.suffix !== '');
  return translations.at(-1)?.suffix === suffix;
}

function faultOfShadow(winner: Member): Fault {
  const message = `${basename(winner.path)} is of the same locale, and wins where both have a key`;
  return { rule: 'shadowed-file', message, mend: 'Move the entries into one file' };
}

/** Settings are no patterns, so they have no faults, and a value that does not parse is just its text. */
function excused(file: CheckedFile): CheckedFile {
  const messages = new Map([...file.entries].map(([key, { value }]) => [key, file.messages.get(key) ?? value]));
  return { ...file, messages, faults: file.faults.filter(({ rule }) => rule === 'unreadable-file') };
}
