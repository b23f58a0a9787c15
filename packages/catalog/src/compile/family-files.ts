import { join } from 'node:path';
import { HEADER } from '../disk/header.js';
import { printDeclarationFiles } from '../print/declaration-file.js';
import { declareRegions, IMPORT_KEYS } from '../print/declarations.js';
import { printRegionExport } from '../print/regions-module.js';
import { lines } from '../print/source-text.js';
import type { CompiledFamily } from './compile-family.js';
import { noteSource, type Output } from './outputs.js';
import type { SharedRegions } from './shared-regions.js';

type File = [path: string, text: string];

/** The files in a bundle's own folder. The formats of its regions go to `shared`. */
export function printFiles(family: CompiledFamily, output: Output, shared: SharedRegions): File[] {
  const regionsOf = (language: string): string => shared.add(language, family.printRegions(language), output.folder);
  const index = family.printIndex(
    (name, kind) => (kind === 'locale' ? `./${name}.js` : regionsOf(name)),
    noteSource(output),
  );
  const localeTypes = HEADER + lines(IMPORT_KEYS, family.declareLocaleExports());
  const files: File[] = [
    ['index.js', index],
    ...family.listModules().flatMap((name): File[] => [
      [`${name}.js`, family.printLocale(name)],
      [`${name}.d.ts`, localeTypes],
    ]),
    ...printRegionFiles(family.listRegionalLanguages() ?? [], regionsOf),
  ];
  return [
    ...files.map(([name, text]): File => [join(output.folder, name), text]),
    ...printDeclarationFiles(join(output.folder, 'index.d.ts'), family.declareIndex()),
  ];
}

/** For users who import a locale's module themselves, as the shared modules have no lasting names. */
function printRegionFiles(languages: readonly string[], regionsOf: (language: string) => string): File[] {
  if (languages.length === 0) return [];
  const exports = languages.map((language) => printRegionExport(language, regionsOf(language)));
  return [
    ['regions.js', HEADER + exports.join('')],
    ['regions.d.ts', HEADER + lines(declareRegions(languages))],
  ];
}
