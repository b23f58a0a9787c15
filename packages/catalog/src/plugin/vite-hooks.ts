import { basename, dirname, resolve } from 'node:path';
import { applicationAt } from '../compile/application.js';
import { isInside, withSlashes } from '../disk/paths.js';
import { stemOf } from '../find/forms.js';
import { PASSED_ON_BY } from '../print/runtime-entries.js';
import type { BundleModules } from './bundle-modules.js';
import type { CatalogPlugin, ConfigContext, DevServer } from './host.js';
import { isInDependency } from './module-id.js';
import { Overlay } from './overlay.js';
import { type Watch, watchInBuild } from './rollup-hooks.js';
import { resolveFrom } from './runtime-imports.js';

type ViteHooks = Pick<CatalogPlugin, 'config' | 'configResolved' | 'configureServer' | 'watchChange'>;

/** What only Vite needs. `nested` makes the plugins for the builds that Vite runs inside its own. */
export function viteHooks(
  modules: () => BundleModules,
  setRoot: (root: string) => void,
  nested: NestedPlugins,
): { watch: Watch; hooks: ViteHooks } {
  let server: DevServer | undefined;
  let overlay: Overlay | undefined;
  /** The files that each imported folder's modules are made from. */
  const inputsByFolder = new Map<string, Set<string>>();
  const sourceFolders = new Set<string>();

  const watch: Watch = (context, module, root) => {
    if (!server) return watchInBuild(context, module, root);
    overlay?.add(module);
    const { folders, inputs, sources } = module;
    for (const each of sources.folders) sourceFolders.add(each);
    for (const folder of folders) {
      inputsByFolder.set(folder, new Set([...(inputsByFolder.get(folder) ?? []), ...inputs]));
    }
    // The server would take a file that is watched through the context for an import.
    for (const path of [...folders, ...inputs, ...sources.folders]) server.watcher.add(path);
  };

  const hooks: ViteHooks = {
    config(this: ConfigContext | undefined, { root = '.' }) {
      return {
        optimizeDeps: { include: installedEntries(resolve(root)), ...optimizerPlugins(this, nested) },
        worker: { plugins: () => [{ ...nested.rollup(), outputOptions: inlineLocales }] },
      };
    },
    configResolved: ({ root }) => setRoot(root),
    configureServer(devServer) {
      server = devServer;
      overlay = new Overlay(devServer.ws);
    },
    async watchChange(changed) {
      const path = resolve(changed);
      modules().refreshSources();
      // Most edits of a source leave the choice of keys as it is, and so reload no message.
      if ([...sourceFolders].some((folder) => isInside(folder, path))) await reload(server!, modules().listOutdated());
      for (const [folder, inputs] of inputsByFolder) {
        const isConcerned = inputs.has(path) || (dirname(path) === folder && stemOf(basename(path)) !== undefined);
        if (!isConcerned) continue;
        modules().forget();
        overlay?.forget(folder);
        // One file's text is part of the modules of others, and its name is part of the index.
        await reload(server!, inputs);
      }
    },
  };
  return { watch, hooks };
}

export interface NestedPlugins {
  readonly rollup: () => object;
  readonly esbuild: () => object;
}

/**
 * Vite's scan for dependencies does not look into a bundle, so it would meet these late, and reload the page. A linked
 * package is not optimized at all.
 */
function installedEntries(root: string): string[] {
  const entries = [...PASSED_ON_BY.keys()].map(applicationAt(root).entryFor);
  return entries.filter((entry) => isInDependency(resolveFrom(root, entry) ?? root, root));
}

/** A dependency may import a bundle of its own. Vite optimizes with Rolldown from version 8, and before with esbuild. */
function optimizerPlugins(context: ConfigContext | undefined, nested: NestedPlugins): object {
  return context?.meta?.rolldownVersion
    ? { rolldownOptions: { plugins: [nested.rollup()] } }
    : { esbuildOptions: { plugins: [nested.esbuild()] } };
}

/** A worker is one classic script by default, which cannot have a chunk for each locale. */
function inlineLocales(this: ConfigContext, output: { readonly format?: string }): object | null {
  if (output.format !== 'iife' || this.meta?.rolldownVersion) return null;
  return { ...output, inlineDynamicImports: true };
}

async function reload(server: DevServer, files: Iterable<string>): Promise<void> {
  for (const file of files) {
    for (const module of server.moduleGraph.getModulesByFile(withSlashes(file)) ?? []) {
      await server.reloadModule(module);
    }
  }
}
