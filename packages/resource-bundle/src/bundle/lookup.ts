import { checkString, outOfRange, wrongType } from '@x/base';
import type { Locale, LocaleLike } from '@x/locale';
import { toLocale } from '@x/locale/internal';
import { bundleName, listCandidates, suffixOf } from './candidates.js';
import type { FileReader } from './file-cache.js';
import { type BundleOptions, checkBundleOptions } from './options.js';
import type { BundleFile } from './source.js';

/** A step of the chain, with the names to ask for. */
export interface Step {
  readonly locale: Locale;
  readonly names: readonly string[];
}

export interface FoundFile extends BundleFile {
  readonly name: string;
  readonly locale: Locale;
}

/** The chain of the locale and, if there is one, that of the fallback locale. */
export function planLookup(baseName: string, locale: Locale, options: BundleOptions): [Step[], Step[]?] {
  checkString('baseName', baseName);
  if (!baseName) throw outOfRange('baseName', 'a name such as "Messages"', baseName);
  checkBundleOptions(options);
  const existing = options.locales === undefined ? undefined : spellingsOf(options.locales);
  const exists = (suffix: string): boolean => !suffix || !existing || existing.has(suffix.toLowerCase());
  const chainOf = (start: LocaleLike): Step[] =>
    listCandidates(start).map((candidate) => ({
      locale: candidate.locale,
      names: candidate.suffixes.filter(exists).map((suffix) => bundleName(baseName, suffix)),
    }));
  return options.fallbackLocale === undefined ? [chainOf(locale)] : [chainOf(locale), chainOf(options.fallbackLocale)];
}

/** The files of a chain that exist, the nearest first. */
export function findFiles(chain: readonly Step[], read: FileReader): FoundFile[] {
  return chain.flatMap(({ locale, names }) => {
    for (const name of names) {
      const file = read(name);
      if (file) return { ...file, name, locale };
    }
    return [];
  });
}

/** Java: the base file alone settles a lookup only if the root locale itself was asked for. */
export function isSettled(chain: readonly Step[], [nearest]: readonly FoundFile[]): boolean {
  return nearest !== undefined && (chain.length === 1 || nearest.locale !== chain.at(-1)!.locale);
}

function spellingsOf(locales: Iterable<LocaleLike>): Set<string> {
  if (typeof locales !== 'object' || !(Symbol.iterator in Object(locales))) {
    throw wrongType('locales', 'an array of locales', locales);
  }
  const spell = (locale: LocaleLike): string => {
    const suffix = suffixOf(toLocale(locale));
    // A Locale turns iw into he, but the file keeps its name.
    const isOldCode = typeof locale === 'string' && /^(iw|in|ji)(?![a-z])/i.test(locale);
    return (isOldCode ? locale.slice(0, 2) + suffix.slice(2) : suffix).toLowerCase();
  };
  return new Set(Array.from(locales, spell));
}
