// Node and import maps pay for each module that they load. So a package's main and /internal entries are built as one
// module, which the other packages import, and its main entry only passes on the public names.
import { join } from 'node:path';
import type { Plugin } from 'rollup';
import { listPackages, type Package } from './workspace.js';

const JOINED = '\0joined';

/** The main entry of @x/catalog needs Node, and its other entries pass on all that @x/catalog-runtime exports. */
function isJoined({ name, manifest }: Package): boolean {
  return manifest.exports?.['./internal'] !== undefined && !name.startsWith('catalog');
}

/** The sources of the main and the /internal entry, or none. */
export function joinedSourcesOf(pack: Package): string[] {
  return isJoined(pack) ? ['index.ts', 'internal.ts'].map((file) => join(pack.folder, 'src', file)) : [];
}

/** Builds `internal.js` and `index.js` for `pack`, if it is joined, and leads imports of other packages to theirs. */
export function joinEntries(pack: Package): Plugin {
  const others = listPackages().filter(isJoined);
  const paths = Object.fromEntries(others.map(({ manifest }) => [manifest.name, `${manifest.name}/internal`]));
  if (!isJoined(pack)) return { name: 'join-entries', outputOptions: (options) => ({ ...options, paths }) };

  const sources = joinedSourcesOf(pack);
  return {
    name: 'join-entries',
    buildStart() {
      // The package's further entries import what they share from here too.
      this.emitFile({ type: 'chunk', id: JOINED, fileName: 'internal.js', preserveSignature: 'allow-extension' });
    },
    resolveId: (id) => (id === JOINED ? id : null),
    load: (id) =>
      id === JOINED ? sources.map((source) => `export * from ${JSON.stringify(source)};`).join('\n') : null,
    outputOptions: (options) => ({ ...options, paths, manualChunks: { internal: [JOINED] } }),
    generateBundle() {
      const names = this.getModuleInfo(sources[0]!)!.exports!.join(', ');
      this.emitFile({ type: 'asset', fileName: 'index.js', source: `export { ${names} } from './internal.js';\n` });
    },
  };
}
