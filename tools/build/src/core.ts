// Node pays for every byte of each module that it loads, and a compiled catalog runs on a small part of several packages.
// That part of a package is its core, which the build makes a module of its own.
import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { listEntries, listPackages, type Package, root } from './workspace.js';

/** All that the modules of a catalog import, if it has its locale data built in. */
const CORE_ENTRY = 'packages/catalog-runtime/src/engines/index.ts';

export interface Core {
  readonly files: readonly string[];
  /** What the cores of other packages import from this one, as the statements of its entries that pass it on. */
  readonly exports: readonly Link[];
}

/** One name of an `import` or an `export … from`. */
interface Link {
  readonly importer: string;
  readonly isExport: boolean;
  readonly name: string;
  readonly alias: string;
  /** The path of a source file, or the specifier of an entry. */
  readonly from: string;
}

/** `import { a, b as c } from`, or the same with `export`. Types are marked as such, and so can be left out. */
const LINK = /^(import|export) \{([^}]*)\} from '([^']+)';$/gm;

/** Follows the imports of `CORE_ENTRY` through all packages. Of an entry it follows only the names that are asked for. */
export function findCores(): (pack: Package) => Core {
  const entries = new Map(
    listPackages()
      .flatMap(listEntries)
      .map(({ specifier, source }) => [specifier, source]),
  );
  const files = new Set<string>();
  const exports = new Map<string, Link>();

  const follow = ({ importer, name, from }: Link): void => {
    if (isAbsolute(from)) return visit(from);
    const entry = entries.get(from);
    const origin = entry && linksOf(entry).find(({ isExport, alias }) => isExport && alias === name);
    if (!origin) throw new Error(`${importer} imports ${name}, which no entry of ours passes on by name as ${from}`);
    exports.set(`${from.split('/')[1]} ${name}`, origin);
    follow(origin);
  };
  const visit = (file: string): void => {
    if (files.has(file)) return;
    files.add(file);
    for (const link of linksOf(file)) follow(link);
  };
  visit(join(root, CORE_ENTRY));

  return ({ folder }) => {
    const isOwn = (file: string): boolean => file.startsWith(join(folder, 'src'));
    return {
      files: [...files].filter(isOwn),
      exports: [...exports.values()].filter(({ importer }) => isOwn(importer)),
    };
  };
}

/** The source text of the module that the cores of other packages import. */
export function printCoreEntry({ exports }: Core, specifierOf: (file: string) => string): string {
  const print = ({ name, alias, from }: Link): string =>
    `export { ${name} as ${alias} } from ${JSON.stringify(isAbsolute(from) ? specifierOf(from) : from)};\n`;
  return exports.map(print).join('');
}

function linksOf(importer: string): Link[] {
  return [...readFileSync(importer, 'utf8').matchAll(LINK)].flatMap(([, keyword, list = '', specifier = '']) => {
    const from = specifier.startsWith('.') ? resolve(dirname(importer), specifier.replace(/\.js$/, '.ts')) : specifier;
    const items = list.split(',').map((item) => item.trim());
    const values = items.filter((item) => item !== '' && !item.startsWith('type '));
    return values.map((item) => {
      const [name = '', alias = name] = item.split(' as ');
      return { importer, isExport: keyword === 'export', name, alias, from };
    });
  });
}
