import { checkString } from '@x/base';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileError } from '../disk/errors.js';
import { tagOf } from '../find/chain.js';
import { type Family, type PassedOver, searchFamilies } from '../find/families.js';
import { type CatalogOptions, type CatalogOverride, toSettings } from '../options/options.js';
import { cover, globOf } from './cover.js';
import { type Evidence, gatherEvidence } from './evidence.js';
import { commonest, findHabits, type Habit } from './habits.js';
import { testFolderOf } from './modules.js';

export interface Suggestion {
  /** Plain JSON: the syntaxes, the locales, and what to exclude. */
  readonly options: CatalogOptions;
  /** The bundles that the options leave in, each as the path of its base file without the extension. */
  readonly bundles: readonly string[];
  /** The folders of tests that hold bundles, which the options exclude. */
  readonly testFolders: readonly string[];
  /** What else is left out. */
  readonly passedOver: readonly PassedOver[];
}

/**
 * Works out from the files in and below `folder` how they are to be read, as `x-text init` does. Paths are absolute,
 * and globs start at `root`.
 */
export function suggestConfig(folder: string, root: string = '.'): Suggestion {
  checkString('folder', folder);
  checkString('root', root);
  if (statSync(folder, { throwIfNoEntry: false })?.isFile()) {
    throw fileError('NO_BUNDLES', `Expected a folder, but ${folder} is a file`);
  }
  const source = resolve(folder);
  const search = searchFamilies(source, toSettings({ root }));
  const { kept, testFolders } = setTestsAside(search.families, source);
  const families = kept.filter(({ isSettings }) => !isSettings);
  if (families.length === 0) throw fileError('NO_BUNDLES', `There is no bundle in ${folder}`);

  const settingsFiles = kept.filter(({ isSettings }) => isSettings).map(({ members }) => members[0]!.path);
  const exclude = [...testFolders, ...settingsFiles].map((path) => globOf(path, root));
  const evidence = families.map(gatherEvidence);
  const baseLocale = commonest(evidence.flatMap(({ baseLocale }) => (baseLocale ? [[baseLocale, 1] as const] : [])));
  const { overrides, ...usual } = optionsOfHabits(findHabits(evidence, source), root);
  return {
    options: {
      ...usual,
      ...(baseLocale && { baseLocale }),
      locales: listLocales(families, baseLocale ?? 'en'),
      ...(exclude.length > 0 && { exclude }),
      ...(overrides.length > 0 && { overrides }),
    },
    bundles: families.map(({ folder, baseName }) => resolve(folder, baseName)),
    testFolders,
    passedOver: [...search.passedOver, ...settingsFiles.map((path): PassedOver => ({ path, reason: 'settings' }))],
  };
}

/** The bundles of tests are often broken on purpose, and no page shows them. If there are no others, they are meant. */
function setTestsAside(
  families: readonly Family[],
  source: string,
): { kept: readonly Family[]; testFolders: string[] } {
  const folders = families.map(({ folder }) => testFolderOf(folder, source));
  const kept = families.filter((_, index) => folders[index] === undefined);
  if (kept.every(({ isSettings }) => isSettings)) return { kept: families, testFolders: [] };
  return { kept, testFolders: [...new Set(folders.filter((folder) => folder !== undefined))] };
}

/** The commonest habit is the project's, and each other gets an override. */
function optionsOfHabits(
  habits: ReadonlyMap<Evidence, Habit>,
  root: string,
): CatalogOptions & { overrides: CatalogOverride[] } {
  const usual = commonest([...habits.values()].map((habit) => [habit, 1]))!;
  const familiesWhere = (test: (habit: Habit) => boolean): Family[] =>
    [...habits].filter(([, habit]) => test(habit)).map(([{ family }]) => family);
  const optionsOf = (habit: Habit): CatalogOptions => {
    if (habit === 'spring') return { syntax: 'java', rawWithoutArguments: true };
    return usual === 'spring' ? { syntax: habit, rawWithoutArguments: false } : { syntax: habit };
  };

  const overrides = [...new Set(habits.values())]
    .filter((habit) => habit !== usual)
    .map((habit) => {
      const chosen = familiesWhere((other) => other === habit);
      const others = familiesWhere((other) => other !== habit);
      return { files: cover(chosen, others, root), ...optionsOf(habit) };
    });
  return { ...optionsOf(usual), overrides };
}

function listLocales(families: readonly Family[], baseLocale: string): string[] {
  const members = families.flatMap(({ members }) => members).filter(({ isMisspelt }) => !isMisspelt);
  return [...new Set(members.map(({ suffix }) => (suffix ? tagOf(suffix) : baseLocale)))].sort();
}
