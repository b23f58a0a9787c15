import { transform } from 'esbuild';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { type Plugin, type RenderedChunk, rollup } from 'rollup';
import { annotatePure } from './annotate-pure.js';
import { joinedSourcesOf, joinEntries } from './join-entries.js';
import { listEntries, listFiles, type Package, sourceOf } from './workspace.js';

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

/** Rollup drops directives, and React's server components need this one. */
function directiveOf({ facadeModuleId }: RenderedChunk): string {
  const directive = "'use client';";
  if (!facadeModuleId || !isAbsolute(facadeModuleId)) return '';
  return readFileSync(facadeModuleId, 'utf8').startsWith(directive) ? directive : '';
}

/**
 * Writes a package's `dist`: a module for each entry, a chunk for the code that the same entries share, and a
 * declaration file for each source file.
 */
export async function compile(pack: Package): Promise<void> {
  const [src, dist] = [join(pack.folder, 'src'), join(pack.folder, 'dist')];
  const programs = Object.values(pack.manifest.bin ?? {}).map((built) => sourceOf(pack.folder, built));
  const ownModules = listEntries(pack).filter(({ source }) => !joinedSourcesOf(pack).includes(source));
  const entries = [...ownModules.map((entry) => entry.source), ...programs];
  const bundle = await rollup({
    input: Object.fromEntries(entries.map((source) => [relative(src, source).replace(/\.ts$/, ''), source])),
    external: (id, importer) => importer !== undefined && !id.startsWith('.') && !isAbsolute(id),
    treeshake: { moduleSideEffects: false },
    plugins: [joinEntries(pack), stripTypes, annotatePure(programs), dropBareImports],
    onwarn(warning, warn) {
      if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') warn(warning);
    },
  });
  await bundle.write({
    dir: dist,
    format: 'es',
    chunkFileNames: 'shared-[name].js',
    banner: directiveOf,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  });
  await bundle.close();

  for (const file of listFiles(src).filter((name) => name.endsWith('.ts'))) {
    const target = join(dist, relative(src, file).replace(/\.ts$/, '.d.ts'));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, await declare(file));
  }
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
