import { dirname, join } from 'node:path';
import type { Settings } from '../options/options.js';
import { settingsFor } from '../options/overrides.js';
import type { Listing } from './folder.js';
import { endingOf, ENDINGS, formOf, stemOf } from './forms.js';
import { type FileName, groupStems } from './group.js';
import { peekEntries } from './peek.js';
import { listFallbackNames, withStyles } from './wicket-styles.js';

export interface Member extends FileName {
  readonly path: string;
  /** The folder of its bundle, where `classPath` has joined it to one in another. */
  readonly home?: string;
}

/** A base file and its translations. Any of them may be absent. */
export interface Family extends Pick<FileName, 'baseName' | 'styleOf'> {
  /** That of its first file. */
  readonly folder: string;
  /** Sorted by name, so the base file is first. Of two files of one locale, the one that wins is first. */
  readonly members: readonly Member[];
  /** True for a file that a search found, and whose entries look like settings and not like messages. */
  readonly isSettings?: boolean;
  /** For a style of Wicket's, the bundles that serve the keys which it lacks, in their order. */
  readonly fallbacks?: readonly Family[];
}

/** The bundles that the files of one folder form, or those of the folders at one place of a class path. */
export function groupFiles(listings: readonly Listing[], settings: Settings): Family[] {
  const rankOf = (name: string): number => ENDINGS.indexOf(endingOf(name)!);
  const pathsByStem = new Map<string, string[]>();
  for (const { folder, files } of listings) {
    for (const name of files.toSorted((a, b) => rankOf(a) - rankOf(b))) {
      const stem = stemOf(name)!;
      pathsByStem.set(stem, [...(pathsByStem.get(stem) ?? []), join(folder, name)]);
    }
  }
  const pathOf = (stem: string): string => pathsByStem.get(stem)![0]!;

  const keysByStem = new Map<string, Set<string>>();
  const keysOf = (stem: string): Set<string> => {
    if (!keysByStem.has(stem)) keysByStem.set(stem, new Set(peekEntries(pathOf(stem)).keys()));
    return keysByStem.get(stem)!;
  };
  const names = withStyles(groupStems([...pathsByStem.keys()].sort(), keysOf), (stem, baseName) =>
    settingsFor({ path: pathOf(stem), baseName }, settings),
  );

  const families = new Map<string, Family & { members: Member[] }>();
  for (const [stem, name] of names) {
    const { baseName, styleOf } = name;
    const folder = families.get(baseName)?.folder ?? dirname(pathOf(stem));
    if (!families.has(baseName)) families.set(baseName, { folder, baseName, ...(styleOf && { styleOf }), members: [] });
    for (const path of pathsByStem.get(stem)!) {
      const home = dirname(path) !== folder && { home: folder };
      families.get(baseName)!.members.push({ ...name, path, ...home, isMisspelt: name.isMisspelt || isMisnamed(path) });
    }
  }
  return [...families.values()]
    .filter(({ members }) => !members.every(({ path }) => isMisnamed(path)))
    .map((family) => {
      const fallbacks = listFallbackNames(family).flatMap((name) => families.get(name) ?? []);
      return fallbacks.length > 0 ? { ...family, fallbacks } : family;
    });
}

function isMisnamed(path: string): boolean {
  return formOf(path) === 'misnamed';
}
