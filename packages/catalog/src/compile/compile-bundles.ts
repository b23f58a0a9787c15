import { checkString } from '@x/base';
import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { openSource } from '../data/source.js';
import { fileError } from '../disk/errors.js';
import { isInside, realPathOf } from '../disk/paths.js';
import { removeDrafts } from '../disk/replace-files.js';
import { type Family, familyOf, type PassedOver, searchFamilies } from '../find/families.js';
import { EXTENSION } from '../find/forms.js';
import { type CatalogOptions, type Settings, toSettings } from '../options/options.js';
import { settingsForBundle } from '../options/overrides.js';
import { listDataLocales, listUnoffered } from '../plan/offers.js';
import { addUp, type KeptGoing } from '../plan/verdict.js';
import type { Finding } from '../report/finding.js';
import { checkFiles, checkFolders, outputOf } from './claims.js';
import { compileFamily } from './compile-family.js';
import { printFiles } from './family-files.js';
import { fitFiles } from './fit-files.js';
import { listFolders, type Output, readOutputs } from './outputs.js';
import { SharedRegions } from './shared-regions.js';
import { removeIfEmpty, removeStale } from './stale.js';
import { checkStyles } from './style-limit.js';
import { writeGenerated } from './write.js';

export interface CompileResult {
  /** If there is one, nothing was written. */
  readonly errors: readonly Finding[];
  /** The files whose encoding was guessed, and the faults that `keepGoing` let by. `checkBundles` gives the others. */
  readonly warnings: readonly Finding[];
  /** The paths of the modules and declarations. */
  readonly written: readonly string[];
  /** The paths of those that were removed, as their locale or their bundle is gone. */
  readonly removed: readonly string[];
  readonly bundles: number;
  /** The files that were taken for no bundle's. */
  readonly passedOver: readonly PassedOver[];
  /** The files whose text is in no module, as the option `locales` does not name their locale. */
  readonly unoffered: readonly string[];
  readonly keptGoing: KeptGoing;
}

/**
 * Compiles the bundles in and below `folder`. `com/acme/Messages` becomes the folder `com/acme/Messages` in `outFolder`,
 * with `index.js`, a module for each locale, and their declarations.
 */
export function compileBundles(folder: string, outFolder: string, options: CatalogOptions = {}): CompileResult {
  checkString('folder', folder);
  checkString('outFolder', outFolder);
  const settings = toSettings(options);
  const { families, passedOver } = searchFamilies(folder, settings);
  if (families.length === 0) throw fileError('NO_BUNDLES', `There is no bundle in ${folder}`);
  checkStyles(families);
  const locales = listDataLocales(families, settings);
  checkData(families, locales, settings);
  const root = statSync(folder).isDirectory() ? folder : dirname(folder);

  const outputs = families.map((family) => outputOf(family, root, outFolder));

  const files: [path: string, text: string][] = [];
  const regions = new SharedRegions(folder, outFolder);
  // Only the text of each family is kept, and not all that it was made from.
  const outcomes = families.map((family, index) => {
    const compiled = compileFamily(family, settings, () => locales);
    const { errors, warnings, keptGoing } = compiled;
    if (errors.length === 0) files.push(...printFiles(compiled, outputs[index]!, regions));
    return { errors, warnings, keptGoing };
  });
  const result = {
    errors: outcomes.flatMap(({ errors }) => errors),
    warnings: outcomes.flatMap(({ warnings }) => warnings),
    bundles: families.length,
    passedOver,
    unoffered: families.flatMap((family) => listUnoffered(family.members, settingsForBundle(family, settings))),
    keptGoing: addUp(outcomes.map(({ keptGoing }) => keptGoing)),
  };
  if (result.errors.length > 0) return { ...result, written: [], removed: [] };

  const fitted = fitFiles([...files, ...regions.listFiles()], outFolder);
  const written = fitted.map(([path]) => path);
  checkFiles(written);
  const sources = new Set(outputs.map(({ source }) => source));
  const exists = ({ source }: Output): boolean => sources.has(source) || hasFiles(source, settings);
  // Those of the bundles are named too, as a link may lead to one.
  const listAll = (): string[] => [...new Set([...listFolders(outFolder), ...outputs.map((output) => output.folder)])];
  writeGenerated(new Map(fitted), () => checkFolders(outputs, readOutputs(listAll()).filter(exists)));

  // Read after the writing, since where case does not count an old bundle's folder may be a new one's.
  const folders = listAll();
  for (const each of folders) removeDrafts(each);
  // What came from elsewhere stays, and so does the output of a bundle that still exists.
  const searched = realPathOf(folder);
  const orphans = readOutputs(folders).filter((output) => isInside(searched, output.source) && !exists(output));
  const current = new Set(written);
  const removed = [...outputs, ...orphans, regions].flatMap((output) => removeStale(output.folder, current));
  for (const emptied of [...orphans, regions]) removeIfEmpty(emptied.folder, outFolder);
  return { ...result, written, removed };
}

/** Before any work, and for all bundles at once, so that one command mends a snapshot. */
function checkData(families: readonly Family[], tags: readonly string[], settings: Settings): void {
  if (settings.data === undefined) return;
  const withRegions = families.some((family) => settingsForBundle(family, settings).regions === true);
  openSource(settings.data, tags, withRegions);
}

/** Whether a bundle still has a file, even one that is excluded now. */
function hasFiles(bundle: string, settings: Settings): boolean {
  return existsSync(dirname(bundle)) && familyOf(bundle + EXTENSION, { ...settings, exclude: [] }) !== undefined;
}
