import { checkString } from '@x/base';
import { statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { fileError } from '../disk/errors.js';
import { withSlashes } from '../disk/paths.js';
import { tagOf } from '../find/chain.js';
import { type Family, listPlayOffClassPath, type PassedOver, searchCandidates, type Search } from '../find/families.js';
import { type CatalogOptions, toSettings } from '../options/options.js';
import { proposeClassPath } from './class-path.js';
import { globOf } from './cover.js';
import { gatherEvidence } from './evidence.js';
import { explainClassPath, explainLimits, explainReadings, explainUnproven } from './explain.js';
import { findReadings } from './habits.js';
import { optionsOfReadings } from './overrides.js';
import { Project } from './project.js';
import { Readers } from './readers.js';
import { commonest } from './reading.js';
import { findSettings } from './settings.js';
import { testFolderOf } from './test-folders.js';

export interface Suggestion {
  /**
   * Plain JSON: the syntaxes, the locales that have files, the folders to join, and what to exclude. Leave `locales` out
   * of a config, as `init` does, so that each bundle offers its own and a language can be added later.
   */
  readonly options: CatalogOptions & { readonly locales: readonly string[] };
  /** The bundles that the options leave in, each as the path of its base file without the extension. */
  readonly bundles: readonly string[];
  /** The one of those that has the most translations. */
  readonly mainBundle: string;
  /** For people: the evidence for each choice, or that there is none and which option decides. */
  readonly reasons: readonly string[];
  /** The folders of tests that hold bundles, which the options exclude. */
  readonly testFolders: readonly string[];
  /** What else is left out. */
  readonly passedOver: readonly PassedOver[];
}

/**
 * Works out from the files in and below `folder`, and from the code around them, how they are to be read, as
 * `x-text init` does. Paths are absolute, and those in the options start at `root`.
 */
export function suggestConfig(folder: string, root: string = '.'): Suggestion {
  checkString('folder', folder);
  checkString('root', root);
  if (statSync(folder, { throwIfNoEntry: false })?.isFile()) {
    throw fileError('NO_BUNDLES', `Expected a folder, but ${folder} is a file`);
  }
  const source = resolve(folder);
  const search = (options: CatalogOptions): Search => searchCandidates(source, toSettings({ ...options, root }));

  const first = search({});
  const { kept, testFolders } = setTestsAside(first.families, source);
  const tests = testFolders.map((path) => globOf(path, root));
  const proposal = proposeClassPath(kept);
  const joined = proposal.groups.length > 0 ? search({ classPath: proposal.groups, exclude: tests }).families : kept;

  const project = new Project(source, root);
  const readers = new Readers(project);
  const { settings, unproven } = findSettings(joined, readers);
  const families = mostTranslatedFirst(joined.filter((family) => !settings.includes(family)));
  if (families.length === 0) throw fileError('NO_BUNDLES', `There is no bundle in ${folder}`);
  const settingsFiles = settings.flatMap(({ members }) => members.map(({ path }) => path));
  const exclude = [...tests, ...settingsFiles.map((path) => globOf(path, root))];
  const ofPlay = listPlayOffClassPath(families, proposal.groups.flat());
  const groups = [...proposal.groups, ...ofPlay.map(({ folder }) => [folder])];
  const classPath = groups.map((group) => group.map((path) => withSlashes(relative(root, path)) || '.'));

  const evidence = families.map(gatherEvidence);
  const baseLocale = commonest(evidence.flatMap(({ baseLocale }) => (baseLocale ? [[baseLocale, 1] as const] : [])));
  const readings = findReadings(evidence, project, readers);
  const { overrides, ...usual } = optionsOfReadings(readings, root);
  const options = {
    ...usual,
    ...(baseLocale && { baseLocale }),
    regions: true,
    ...(classPath.length > 0 && { classPath }),
    ...(exclude.length > 0 && { exclude }),
    ...(overrides && { overrides }),
  };

  // The syntax decides whether Page_dark is a bundle or a misspelt locale.
  const final = search(options).families;
  const pathOf = (family: Family): string => resolve(family.folder, family.baseName);
  return {
    options: { ...options, locales: listLocales(final, baseLocale ?? 'en') },
    bundles: final.map(pathOf),
    mainBundle: pathOf(mostTranslatedFirst(final)[0]!),
    reasons: [
      ...explainReadings(readings, project),
      ...(baseLocale
        ? [`baseLocale ${baseLocale}: that translation adds nothing to a base file, and the English one differs`]
        : []),
      ...explainClassPath(proposal, ofPlay, project),
      ...explainLimits(final, readings, baseLocale ?? 'en', project),
      ...explainUnproven(unproven, project),
    ],
    testFolders,
    passedOver: [...first.passedOver, ...settingsFiles.map((path): PassedOver => ({ path, reason: 'settings' }))],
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

/** Of those with as many files, the one with more bytes. */
function mostTranslatedFirst(families: readonly Family[]): Family[] {
  const sizeOf = ({ members }: Family): number => members.reduce((sum, { path }) => sum + statSync(path).size, 0);
  const sized = families.map((family) => ({ family, files: family.members.length, size: sizeOf(family) }));
  return sized.sort((a, b) => b.files - a.files || b.size - a.size).map(({ family }) => family);
}

function listLocales(families: readonly Family[], baseLocale: string): string[] {
  const members = families.flatMap(({ members }) => members).filter(({ isMisspelt }) => !isMisspelt);
  return [...new Set(members.map(({ suffix }) => (suffix ? tagOf(suffix) : baseLocale)))].sort();
}
