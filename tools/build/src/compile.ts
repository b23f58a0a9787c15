import { transform } from 'esbuild';
import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { type Plugin, rollup } from 'rollup';
import { annotatePure } from './annotate-pure.js';
import type { Core } from './core.js';
import { writeFineModules, writeStubs } from './fine-modules.js';
import { joinedSourcesOf, joinEntries, servesCore } from './join-entries.js';
import { listEntries, listFiles, type Package, sourceOf } from './workspace.js';
import { writeFile } from './write-file.js';

const stripTypes: Plugin = {
  name: 'strip-types',
  resolveId: (id, importer) => (importer ? resolve(dirname(importer), id.replace(/\.js$/, '.ts')) : null),
  transform: async (code) => (await transform(code, { loader: 'ts', target: 'es2022' })).code,
};

/** Rollup keeps an import that has lost all its names. It costs a request, and bundlers warn of it. */
const dropBareImports: Plugin = {
  name: 'drop-bare-imports',
  renderChunk: (code) => code.replace(/^import '[^']+';\n/gm, ''),
};

/**
 * React's server components name a client module by its path, so the server and the browser must see the same files. A package
 * that has one gets only the fine modules.
 */
function hasClientModule(pack: Package): boolean {
  return listEntries(pack).some(({ source }) => readFileSync(source, 'utf8').startsWith("'use client';"));
}

/**
 * Writes a package's `dist`: a module for each entry, a chunk for the code that the same entries share, the fine modules
 * if the package has `imports` that lead to them, and a declaration file for each source file.
 */
export async function compile(pack: Package, core: Core): Promise<void> {
  const [src, dist] = [join(pack.folder, 'src'), join(pack.folder, 'dist')];
  const programs = Object.values(pack.manifest.bin ?? {}).map((built) => sourceOf(pack.folder, built));
  const ownModules = listEntries(pack).filter(({ source }) => !joinedSourcesOf(pack).includes(source));
  const entries = [...ownModules.map((entry) => entry.source), ...programs];
  const isFineOnly = hasClientModule(pack);
  const fine =
    (isFineOnly || pack.manifest.imports) && writeFineModules(pack, isFineOnly ? dist : join(dist, 'modules'));
  const bundle = await rollup({
    input: Object.fromEntries(entries.map((source) => [relative(src, source).replace(/\.ts$/, ''), source])),
    external: (id, importer) => importer !== undefined && !id.startsWith('.') && !isAbsolute(id),
    treeshake: { moduleSideEffects: false },
    plugins: [joinEntries(pack, core), stripTypes, annotatePure(programs), dropBareImports, fine],
    onwarn(warning, warn) {
      if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') warn(warning);
    },
  });
  if (!isFineOnly)
    await bundle.write({
      dir: dist,
      format: 'es',
      chunkFileNames: 'shared-[name].js',
      hoistTransitiveImports: false,
      minifyInternalExports: false,
    });
  await bundle.close();
  writeStubs(pack, core);

  for (const file of listFiles(src).filter((name) => name.endsWith('.ts'))) {
    writeFile(join(dist, relative(src, file).replace(/\.ts$/, '.d.ts')), await declare(file));
  }
  if (servesCore(pack)) writeFile(join(dist, 'core.d.ts'), 'export {};\n');
}

/** One file at a time, which is quick and needs no type check, since every export states its type. */
async function declare(fileName: string): Promise<string> {
  const { default: ts } = await import('typescript');
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), {
    fileName,
    reportDiagnostics: true,
    compilerOptions: { strict: true, stripInternal: true, target: ts.ScriptTarget.ES2022 },
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  // Without a type checker, TypeScript 6.0 declares a `[Symbol.iterator]` method a second time, as a property.
  return outputText.replace(/^ *\[Symbol\.iterator\]: \(\) => .*\n/gm, '');
}
