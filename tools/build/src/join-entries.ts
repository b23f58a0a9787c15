// Node and import maps pay for each module that they load. So a package's main and /internal entries are built as one
// module, which the other packages import, and its main entry only passes on the public names. Its core stands apart.
import { join } from 'node:path';
import type { Plugin } from 'rollup';
import { type Core, printCoreEntry } from './core.js';
import { CORE_SUBPATH, listPackages, type Package } from './workspace.js';

const JOINED = '\0joined';
const CORE = '\0core';

/** The main entries of the catalog's two packages bring far more than their /internal ones need. */
function isJoined({ name, manifest }: Package): boolean {
  return manifest.exports?.['./internal'] !== undefined && !name.startsWith('catalog');
}

export function servesCore({ manifest }: Package): boolean {
  return manifest.exports?.[CORE_SUBPATH] !== undefined;
}

/** The sources of the main and the /internal entry, or none. */
export function joinedSourcesOf(pack: Package): string[] {
  return isJoined(pack) ? ['index.ts', 'internal.ts'].map((file) => join(pack.folder, 'src', file)) : [];
}

/** Builds `internal.js`, `index.js` and `core.js`, as far as `pack` has them, and leads imports of other packages to theirs. */
export function joinEntries(pack: Package, core: Core): Plugin {
  const sources = joinedSourcesOf(pack);
  const virtual = new Map<string, string>();
  if (isJoined(pack)) virtual.set(JOINED, sources.map((file) => `export * from ${JSON.stringify(file)};`).join('\n'));
  if (servesCore(pack)) virtual.set(CORE, printCoreEntry(core, String));
  // A package that is small, as @x/base is, serves whole.
  const isSplit = servesCore(pack) || core.exports.length === 0;
  const coreFiles = isSplit ? core.files : [];

  return {
    name: 'join-entries',
    buildStart() {
      // The package's further entries import what they share from these too.
      for (const id of virtual.keys()) {
        const fileName = id === CORE ? 'core.js' : 'internal.js';
        this.emitFile({ type: 'chunk', id, fileName, preserveSignature: 'allow-extension' });
      }
    },
    resolveId: (id) => (virtual.has(id) ? id : null),
    load: (id) => virtual.get(id),
    outputOptions: (options) => ({
      ...options,
      manualChunks: {
        ...(coreFiles.length > 0 && { core: virtual.has(CORE) ? [CORE] : [...coreFiles] }),
        ...(isJoined(pack) && { internal: [JOINED] }),
      },
    }),
    renderChunk(code, { moduleIds }) {
      const isCore = moduleIds.some((id) => coreFiles.includes(id));
      return code.replace(IMPORT, (_, start: string, specifier: string) => `${start}'${leadOn(specifier, isCore)}';`);
    },
    generateBundle() {
      if (!isJoined(pack)) return;
      const names = this.getModuleInfo(sources[0]!)!.exports!.join(', ');
      // By name, so that a bundler which an alias has led to this file finds the same modules as for every other import.
      const source = `export { ${names} } from '${pack.manifest.name}/internal';\n`;
      this.emitFile({ type: 'asset', fileName: 'index.js', source });
    },
  };
}

const IMPORT = /^((?:import|export) \{.*\} from )'(@x\/[\w-]+(?:\/internal)?)';$/gm;

/** The module that really holds what a package's main or /internal entry exports. */
function leadOn(specifier: string, isCore: boolean): string {
  const owner = listPackages().find(({ name }) => name === specifier.split('/')[1])!;
  if (isCore && servesCore(owner)) return owner.manifest.name + CORE_SUBPATH.slice(1);
  return isJoined(owner) ? `${owner.manifest.name}/internal` : specifier;
}
