import { transform } from 'esbuild';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { type Plugin, rollup } from 'rollup';
import { listEntries, listFiles, type Package, sourceOf } from './workspace.js';

const stripTypes: Plugin = {
  name: 'strip-types',
  resolveId: (id, importer) => (importer ? resolve(dirname(importer), id.replace(/\.js$/, '.ts')) : null),
  transform: async (code) => (await transform(code, { loader: 'ts', target: 'es2022' })).code,
};

/** Writes a package's `dist`: one JavaScript module and one declaration file for each source file. */
export async function compile(pack: Package): Promise<void> {
  const [src, dist] = [join(pack.folder, 'src'), join(pack.folder, 'dist')];
  const bundle = await rollup({
    input: [
      ...listEntries(pack).map((entry) => entry.source),
      ...Object.values(pack.manifest.bin ?? {}).map((built) => sourceOf(pack.folder, built)),
    ],
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    treeshake: { moduleSideEffects: false },
    plugins: [stripTypes],
  });
  await bundle.write({ dir: dist, format: 'es', preserveModules: true, preserveModulesRoot: src });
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
