import { build } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { listPackages, root } from '../../build/src/workspace.js';

export interface Measurement {
  /** Minified, then gzip -9. */
  readonly bytes: number;
  readonly code: Uint8Array;
  /** Minified bytes by module, in the order of the code. */
  readonly modules: readonly (readonly [path: string, bytes: number])[];
}

/** Bundles `source`, a module of exports from the built packages, with all that it brings. */
export async function measure(source: string): Promise<Measurement> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    write: false,
    metafile: true,
    // The root tsconfig would lead to the source; users get the build.
    tsconfigRaw: {},
    plugins: [
      {
        name: 'workspace',
        setup(bundler) {
          bundler.onResolve({ filter: /^@x\// }, ({ path, importer, kind }) => {
            const owner = listPackages().find(({ name }) => name === path.split('/')[1]);
            return importer === '<stdin>' ? bundler.resolve(path, { kind, resolveDir: owner?.folder }) : undefined;
          });
        },
      },
    ],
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
