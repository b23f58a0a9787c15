import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileError, isSystemError } from '../disk/errors.js';
import { nameMatcherOf, pathMatcherOf } from '../options/globs.js';
import type { Settings } from '../options/options.js';
import { isBuildOutput } from './build-output.js';
import { type Listing, listFolder } from './folder.js';
import { endingOf, ENDINGS, EXTENSION } from './forms.js';
import { type FileName, groupStems } from './group.js';
import { peekEntries } from './peek.js';
import { contentOf } from './settings-files.js';

export interface Member extends FileName {
  readonly path: string;
}

/** A base file and its translations. Any of them may be absent. */
export interface Family {
  readonly folder: string;
  readonly baseName: string;
  /** Sorted by name, so the base file is first. Of two files of one locale, the one that wins is first. */
  readonly members: readonly Member[];
  /** True for a file that a search found, and whose entries look like settings and not like messages. */
  readonly isSettings?: boolean;
}

/** A file or folder that a search left out of its own accord. */
export interface PassedOver {
  readonly path: string;
  readonly reason: 'settings' | 'build-output' | 'unreadable';
}

export interface Search {
  readonly families: readonly Family[];
  readonly passedOver: readonly PassedOver[];
}

type Exclusions = Pick<Settings, 'exclude' | 'root'>;

const NO_EXCLUSIONS: Exclusions = { exclude: [], root: undefined };

/** The families in and below a folder, or the family of a file. */
export function searchFamilies(path: string, settings: Exclusions): Search {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw fileError('NO_SUCH_PATH', `There is no file or folder ${path}`);
  if (!stats.isDirectory()) {
    const family = familyOf(path);
    if (!family?.members.some((member) => basename(member.path) === basename(path))) {
      throw fileError('NO_BUNDLES', `Expected a folder or a ${EXTENSION} file, but found ${path}`);
    }
    return { families: [family], passedOver: [] };
  }

  const isExcluded = excluderOf(path, ['.*', 'node_modules', ...settings.exclude], settings.root);
  const families: Family[] = [];
  const passedOver: PassedOver[] = [];
  const seen = new Set<string>();

  function visit(folder: string): void {
    const real = realpathSync.native(folder);
    // Links may form a circle.
    if (seen.has(real)) return;
    seen.add(real);

    const listing = listFolder(folder, isExcluded);
    for (const name of listing.brokenLinks) passedOver.push({ path: join(folder, name), reason: 'unreadable' });
    for (const family of groupFiles(listing)) admit(family, listing);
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
    const isAlone = family.members.length === 1 && suffix === '';
    const content = isAlone ? contentOf(family.baseName, listing, () => peekEntries(path)) : 'messages';
    if (content === 'well-known') passedOver.push({ path, reason: 'settings' });
    else families.push({ ...family, isSettings: content === 'settings' });
  }

  visit(path);
  return { families, passedOver };
}

/** The family that `path` is a member of, or would be the base file of. */
export function familyOf(path: string, { exclude, root }: Exclusions = NO_EXCLUSIONS): Family | undefined {
  const [folder, name] = [dirname(path), basename(path)];
  const families = groupFiles(listFolder(folder, excluderOf(folder, exclude, root)));
  return (
    families.find(({ members }) => members.some((member) => basename(member.path) === name)) ??
    families.find(({ baseName }) => baseName === stemOf(name))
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

function groupFiles({ folder, files }: Listing): Family[] {
  const rankOf = (name: string): number => ENDINGS.indexOf(endingOf(name)!);
  const pathsByStem = new Map<string, string[]>();
  for (const name of files.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const stem = stemOf(name)!;
    pathsByStem.set(stem, [...(pathsByStem.get(stem) ?? []), join(folder, name)]);
  }

  const keysByStem = new Map<string, Set<string>>();
  const keysOf = (stem: string): Set<string> => {
    if (!keysByStem.has(stem)) keysByStem.set(stem, new Set(peekEntries(pathsByStem.get(stem)![0]!).keys()));
    return keysByStem.get(stem)!;
  };

  const families = new Map<string, Member[]>();
  for (const [stem, name] of groupStems([...pathsByStem.keys()].sort(), keysOf)) {
    const members = families.get(name.baseName) ?? [];
    members.push(...pathsByStem.get(stem)!.map((path) => ({ ...name, path })));
    families.set(name.baseName, members);
  }
  return [...families].map(([baseName, members]) => ({ folder, baseName, members }));
}

function stemOf(name: string): string | undefined {
  const ending = endingOf(name);
  return ending && name.slice(0, -ending.length);
}
