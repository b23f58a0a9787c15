import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileError, isSystemError } from '../disk/errors.js';
import { nameMatcherOf, pathMatcherOf } from '../options/globs.js';
import type { Settings } from '../options/options.js';
import { isBuildOutput } from './build-output.js';
import { innermostOf, listPeers } from './class-path.js';
import { type Listing, listFolder } from './folder.js';
import { EXTENSION, formOf, stemOf } from './forms.js';
import { type Family, groupFiles, type Member } from './group-files.js';
import { peekEntries } from './peek.js';
import { contentOf } from './settings-files.js';

export type { Family, Member };

/** A file or folder that a search left out of its own accord. */
export interface PassedOver {
  readonly path: string;
  readonly reason: 'settings' | 'build-output' | 'unreadable' | 'play';
}

export interface Search {
  readonly families: readonly Family[];
  readonly passedOver: readonly PassedOver[];
}

/**
 * The families in and below a folder, or the family of a file. A name such as `conf/messages` is weak evidence, so beside
 * other bundles Play's count only where `classPath` has their folder.
 */
export function searchFamilies(path: string, settings: Settings): Search {
  const search = searchCandidates(path, settings);
  const unasked = listPlayOffClassPath(search.families, settings.classPath.flat());
  if (unasked.length === search.families.length) return search;
  return {
    families: search.families.filter((family) => !unasked.includes(family)),
    passedOver: [
      ...search.passedOver,
      ...unasked.map(({ members }): PassedOver => ({ path: members[0]!.path, reason: 'play' })),
    ],
  };
}

/** The families that have Play's names, and lie below none of the absolute paths `roots`. */
export function listPlayOffClassPath(families: readonly Family[], roots: readonly string[]): Family[] {
  return families.filter(({ folder, members }) => {
    return members.every(({ path }) => formOf(path) === 'play') && innermostOf(roots, resolve(folder)) === undefined;
  });
}

/** As `searchFamilies`, with all that have Play's names. */
export function searchCandidates(path: string, settings: Settings): Search {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw fileError('NO_SUCH_PATH', `There is no file or folder ${path}`);
  if (!stats.isDirectory()) {
    const family = familyOf(path, { ...settings, exclude: [] });
    if (!family?.members.some((member) => basename(member.path) === basename(path))) {
      throw fileError('NO_BUNDLES', `Expected a folder or a ${EXTENSION} file, but found ${path}`);
    }
    return { families: [family], passedOver: [] };
  }

  const isExcluded = excluderOf(path, ['.*', 'node_modules', ...settings.exclude], settings.root);
  const families: Family[] = [];
  const passedOver: PassedOver[] = [];
  const seen = new Set<string>();
  const admitted = new Set<string>();

  function visit(folder: string): void {
    const real = realpathSync.native(folder);
    // Links may form a circle.
    if (seen.has(real)) return;
    seen.add(real);

    const listing = listFolder(folder, isExcluded);
    for (const name of listing.brokenLinks) passedOver.push({ path: join(folder, name), reason: 'unreadable' });
    for (const family of familiesIn(listing, isExcluded, settings)) admit(family, listing);
    for (const name of listing.folders) {
      if (isBuildOutput(name, listing)) passedOver.push({ path: join(folder, name), reason: 'build-output' });
      else visitIfAllowed(join(folder, name));
    }
  }

  function visitIfAllowed(folder: string): void {
    try {
      visit(folder);
    } catch (error) {
      if (!isSystemError(error)) throw error;
      passedOver.push({ path: folder, reason: 'unreadable' });
    }
  }

  function admit(family: Family, listing: Listing): void {
    const [{ path, suffix }] = family.members as [Member];
    // A bundle on a class path is met in each of its folders.
    if (admitted.has(resolve(path))) return;
    admitted.add(resolve(path));
    const isAlone = family.members.length === 1 && suffix === '' && !family.fallbacks;
    const content = isAlone ? contentOf(family.baseName, listing, () => peekEntries(path)) : 'messages';
    if (content === 'well-known') passedOver.push({ path, reason: 'settings' });
    else families.push({ ...family, isSettings: content === 'settings' });
  }

  visit(path);
  return { families, passedOver };
}

/** The family that `path` is a member of, or would be the base file of. */
export function familyOf(path: string, settings: Settings): Family | undefined {
  const { exclude, root } = settings;
  const [folder, name] = [dirname(path), basename(path)];
  const isExcluded = excluderOf(folder, exclude, root);
  const families = groupWithPeers(listFolder(folder, isExcluded), isExcluded, settings);
  return (
    families.find(({ members }) => members.some((member) => basename(member.path) === name)) ??
    families.find(({ baseName }) => baseName === stemOf(name))
  );
}

/** Those that have a file in the folder itself. */
function familiesIn(listing: Listing, isExcluded: (path: string) => boolean, settings: Settings): Family[] {
  const folder = resolve(listing.folder);
  const families = groupWithPeers(listing, isExcluded, settings);
  return families.filter(({ members }) => members.some(({ path }) => dirname(resolve(path)) === folder));
}

function groupWithPeers(listing: Listing, isExcluded: (path: string) => boolean, settings: Settings): Family[] {
  const peers = listPeers(listing.folder, settings);
  return groupFiles(
    peers.map((peer) => (peer === listing.folder ? listing : listFolder(peer, isExcluded))),
    settings,
  );
}

/** A glob that covers `start` itself does not count: who names a folder wants it searched. */
function excluderOf(start: string, exclude: readonly string[], root: string | undefined): (path: string) => boolean {
  const isGlob = (pattern: string): boolean => /[/\\]/.test(pattern);
  const matchesName = nameMatcherOf(exclude.filter((pattern) => !isGlob(pattern)));
  const globs = exclude.filter((pattern) => isGlob(pattern) && !pathMatcherOf([pattern], root)(start));
  const matchesPath = pathMatcherOf(globs, root);
  return (path) => matchesName(basename(path)) || (globs.length > 0 && matchesPath(path));
}
