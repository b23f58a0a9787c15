// A bundler puts a module whole into one chunk, so it can split an application by routes only along the files that it is
// given. Bundlers get one module for each source file, through the export condition `module`.
//
// A program must not hold those beside the joined modules, or it would have two default locales and two of each class. So
// `module` leads to a stub, which asks again through the package's `imports`, and there `node` leads to the joined modules.
// A test runner that resolves as a bundler does, and then hands the file to Node, gets the copy that Node itself finds.
import { basename, join, relative } from 'node:path';
import type { Plugin } from 'rollup';
import { type Core, printCoreEntry } from './core.js';
import { joinedSourcesOf, servesCore } from './join-entries.js';
import { listEntries, type Package } from './workspace.js';
import { writeFile } from './write-file.js';

/** The `imports` of a package that has both builds. */
export const IMPORTS = { '#entry/*': { node: './dist/*', default: './dist/modules/*' } } as const;

const DIRECTIVE = /^"use client";\n/;
const NAMED_EXPORT = /^export \{[^}]*\} from "[^"]+";$/gm;

/** `./dist/icu/index.js` has the stub `./dist/stubs/icu/index.js`. */
export function stubOf(built: string): string {
  return built.replace('dist/', 'dist/stubs/');
}

/** Writes each module into `folder` as it is before any are joined. */
export function writeFineModules(pack: Package, folder: string): Plugin {
  const entries = listEntries(pack).map(({ source }) => source);
  return {
    name: 'write-fine-modules',
    moduleParsed({ id, code }) {
      if (id.startsWith('\0')) return;
      const path = join(folder, builtNameOf(pack, id));
      if (entries.includes(id)) writeEntry(path, code! + joinedNamesOf(pack, id));
      else writeFile(path, code!);
    },
  };
}

/**
 * To esbuild, a page that uses one name of an entry reaches all that any page uses of it, unless the names come through
 * `export *`. So each `export { … } from` gets a file of its own. A directive goes with it, as React allows no star beside one.
 */
function writeEntry(path: string, code: string): void {
  const [directive = ''] = DIRECTIVE.exec(code) ?? [];
  let count = 0;
  const starred = code.slice(directive.length).replace(NAMED_EXPORT, (statement) => {
    count++;
    const part = path.replace(/\.js$/, `-${count}.js`);
    writeFile(part, `${directive}${statement}\n`);
    return `export * from './${basename(part)}';`;
  });
  writeFile(path, starred);
}

/** Writes the stubs that the package's `exports` name, and the fine form of its core. */
export function writeStubs(pack: Package, core: Core): void {
  for (const target of Object.values(pack.manifest.exports ?? {})) {
    if (typeof target === 'string' || !target.module) continue;
    const entry = `'#entry/${relative('dist', target.default)}'`;
    writeFile(join(pack.folder, target.module), `export * from ${entry};\n`);
  }
  if (!servesCore(pack)) return;
  const code = printCoreEntry(core, (source) => `./${builtNameOf(pack, source)}`);
  writeFile(join(pack.folder, 'dist/modules/core.js'), code);
}

/** A bundler that is given a joined module by its path finds what that imports from `/internal`. */
function joinedNamesOf(pack: Package, source: string): string {
  return source === joinedSourcesOf(pack)[1] ? "export * from './index.js';\n" : '';
}

function builtNameOf({ folder }: Package, source: string): string {
  return relative(join(folder, 'src'), source).replace(/\.ts$/, '.js');
}
