import { checkString } from '@x/base';
import { statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileError } from '../errors.js';
import { findFamilies } from '../find/families.js';
import type { Finding } from '../finding.js';
import { type CatalogOptions, type Settings, toSettings } from '../options.js';
import { DECLARE_LOCALE, declareIndex, declareKeys, IMPORT_KEYS } from './declarations.js';
import { type PreparedFamily, prepareFamily } from './family.js';
import { printIndexModule, printLocaleModule } from './modules.js';
import { HEADER, lines } from './source-text.js';
import { removeStale, writeGenerated } from './write.js';

export interface CompileResult {
  /** If there is one, nothing was written. */
  readonly errors: readonly Finding[];
  /** The files whose encoding was guessed. `checkBundles` gives the other warnings. */
  readonly warnings: readonly Finding[];
  /** The paths of the modules and declarations. */
  readonly written: readonly string[];
  readonly bundles: number;
}

/**
 * Compiles the bundles in and below `folder`. `com/acme/Messages` becomes the folder `com/acme/Messages` in `outFolder`,
 * with `index.js`, a module for each locale, and their declarations.
 */
export function compileBundles(folder: string, outFolder: string, options: CatalogOptions = {}): CompileResult {
  checkString('folder', folder);
  checkString('outFolder', outFolder);
  const settings = toSettings(options);
  const families = findFamilies(folder, settings.exclude);
  if (families.length === 0) throw fileError('NO_BUNDLES', `There is no bundle in ${folder}`);
  const root = statSync(folder).isDirectory() ? folder : dirname(folder);

  const files = new Map<string, string>();
  const warnings: Finding[] = [];
  const errors = families.flatMap((family) => {
    const prepared = prepareFamily(family, settings);
    warnings.push(...prepared.warnings);
    if (prepared.errors.length > 0) return prepared.errors;
    const target = join(outFolder, relative(root, family.folder), family.baseName);
    for (const [name, text] of printFiles(prepared, settings)) files.set(join(target, name), text);
    return [];
  });
  if (errors.length > 0) return { errors, warnings, written: [], bundles: families.length };

  writeGenerated(files);
  removeStale(new Set(files.keys()));
  return { errors, warnings, written: [...files.keys()], bundles: families.length };
}

function printFiles(family: PreparedFamily, settings: Settings): [name: string, text: string][] {
  const stemOf = (suffix: string): string => suffix || 'root';
  return [
    ['index.js', printIndexModule(family, (suffix) => `./${stemOf(suffix)}.js`)],
    ['index.d.ts', HEADER + lines(declareKeys(family, settings.syntax), declareIndex(family))],
    ...family.files.flatMap((file): [string, string][] => [
      [`${stemOf(file.suffix)}.js`, printLocaleModule(file, family, settings)],
      [`${stemOf(file.suffix)}.d.ts`, HEADER + lines(IMPORT_KEYS, DECLARE_LOCALE)],
    ]),
  ];
}
