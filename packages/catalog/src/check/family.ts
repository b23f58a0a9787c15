import { chainOf, tagOf } from '../find/chain.js';
import type { Family, Member } from '../find/families.js';
import type { Settings } from '../options.js';
import { readBundleFile } from '../read/file.js';
import { type CheckedFile, checkFile } from './file.js';
import { findMissingKeys, findSurplusKeys } from './keys.js';

/** What the others are held against: the base file, or failing that the file of the base locale. */
export function baseOf<File extends Member>(files: readonly File[], { baseLocale }: Settings): File | undefined {
  return chainOf(baseLocale.toString(), files).at(-1);
}

/**
 * Reads and checks a family's files, with the faults of rules that are switched off too. They come one at a time, so
 * that a caller who keeps only the findings holds two files in memory and not all.
 */
export function* checkFamily({ members }: Family, settings: Settings): Generator<CheckedFile> {
  const baseMember = baseOf(members, settings);
  const base = baseMember && checkFile(readBundleFile(baseMember, settings), undefined, settings);
  for (const member of members) {
    const file = member === baseMember ? base! : checkFile(readBundleFile(member, settings), base, settings);
    if (base?.isReadable && file.isReadable && file !== base) {
      const surplus = findSurplusKeys(file, base);
      for (const fault of surplus) file.faults.push(fault);
      const lacksSome = file.entries.size - surplus.length < base.entries.size;
      if (lacksSome && shouldBeComplete(member, members, settings)) file.faults.push(findMissingKeys(file, base));
    }
    yield file;
  }
}

/** `en_GB` beside an English base file, or `de_AT` beside `de`, need only say what differs. */
function shouldBeComplete({ suffix }: Member, members: readonly Member[], { baseLocale }: Settings): boolean {
  if (tagOf(suffix).split('-')[0] === baseLocale.getLanguage()) return false;
  const translations = chainOf(suffix, members).filter((member) => member.suffix !== '');
  return translations.at(-1)?.suffix === suffix;
}
