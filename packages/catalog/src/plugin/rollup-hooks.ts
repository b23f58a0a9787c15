import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { UnpluginOptions } from 'unplugin';
import { applicationAt } from '../compile/application.js';
import { withSlashes } from '../disk/paths.js';
import { PASSED_ON_BY } from '../print/runtime-entries.js';
import type { BundleModule, BundleModules } from './bundle-modules.js';
import type { Resolved, ResolveContext } from './host.js';
import { parseId, pathOfImport, printId } from './module-id.js';
import { type HookContext, reportPlaced, sharedHooks } from './shared-hooks.js';
import { listWatched } from './watched.js';

export type Watch = (context: HookContext, module: BundleModule, root: string) => void;

/** The plugin for a build by Rollup, or by Rolldown, which has its interface. */
export function rollupHooks(modules: () => BundleModules, watch: Watch = watchInBuild): UnpluginOptions {
  return {
    ...sharedHooks(modules, (context, module) => {
      watch(context, module, modules().root);
      reportPlaced(context, module);
      // No position in the code is one in the file.
      return { code: module.code, map: { mappings: '' } };
    }),
    resolveId(source, importer) {
      if (importer === undefined) return null;
      const isRuntime = PASSED_ON_BY.has(source) && parseId(importer) !== undefined;
      if (isRuntime) return resolveRuntime(this as unknown as ResolveContext, source, modules().root);
      return resolveBundle(source, importer, modules());
    },
  };
}

export function watchInBuild(context: HookContext, module: BundleModule, root: string): void {
  const { files, folders } = listWatched(module, root);
  for (const path of [...files, ...folders]) context.addWatchFile(path);
}

/** An alias is a path by the time that it gets here. The id of a file that exists is left to the bundler. */
function resolveBundle(source: string, importer: string, modules: BundleModules): string | null {
  const id = parseId(source);
  const path = id && pathOfImport(id.path, dirname(parseId(importer)?.path ?? importer));
  if (!id || !path) return null;
  // In Vite a leading slash may mean the project's root, and only Vite can tell.
  const isFromRoot = id.path.startsWith('/');
  if (id.query) return isFromRoot ? null : printId({ ...id, path: withSlashes(path) });
  const standIn = modules.standInFor(path) ?? (isFromRoot ? modules.standInFor(join(modules.root, id.path)) : null);
  return standIn ? withSlashes(standIn) : null;
}

/** A bundle may lie outside the project, in a back end's folder, where no package can be found. */
async function resolveRuntime(context: ResolveContext, entry: string, root: string): Promise<Resolved | null> {
  const source = applicationAt(root).entryFor(entry);
  const fromProject = await context.resolve(source, join(root, 'package.json'));
  return fromProject ?? context.resolve(source, fileURLToPath(import.meta.url));
}
