import { build, type BuildOptions, type Plugin } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { listEntries, listPackages, root } from '../../build/src/workspace.js';

export interface Measurement {
  /** Minified, then gzip -9. */
  readonly bytes: number;
  readonly code: Uint8Array;
  /** Minified bytes by module, in the order of the code. */
  readonly modules: readonly (readonly [path: string, bytes: number])[];
}

/** Finds a package from the root, which does not depend on it. */
const workspace: Plugin = {
  name: 'workspace',
  setup(bundler) {
    bundler.onResolve({ filter: /^@x\// }, ({ path, importer, kind }) => {
      const owner = listPackages().find(({ name }) => name === path.split('/')[1]);
      return importer === '<stdin>' ? bundler.resolve(path, { kind, resolveDir: owner?.folder }) : undefined;
    });
  },
};

/** Bundles `source`, a module of exports from the built packages, with all that it brings. */
export function measure(source: string): Promise<Measurement> {
  // The root tsconfig would lead to the source; users get the build.
  return bundle(source, { tsconfigRaw: {}, plugins: [workspace] });
}

/** The same from the TypeScript source, whose modules tell what the bytes are for. */
export function measureSource(source: string): Promise<Measurement> {
  const alias = listPackages()
    .flatMap(listEntries)
    .map((entry) => [entry.specifier, entry.source] as const);
  return bundle(source, { alias: Object.fromEntries(alias), target: 'es2022' });
}

async function bundle(source: string, options: BuildOptions): Promise<Measurement> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    external: ['react'],
    ...options,
    write: false,
    metafile: true,
  });
  const modules = Object.values(metafile.outputs)
    .flatMap((output) => Object.entries(output.inputs))
    .map(([path, { bytesInOutput }]) => [path, bytesInOutput] as const)
    .filter(([, bytes]) => bytes > 0);
  const code = outputFiles[0]!.contents;
  return { bytes: gzipped(code), code, modules };
}

export function gzipped(code: Uint8Array): number {
  return gzipSync(code, { level: 9 }).length;
}
