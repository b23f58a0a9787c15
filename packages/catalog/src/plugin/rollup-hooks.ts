import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { UnpluginOptions } from 'unplugin';
import { RUNTIME_ENTRIES } from '../compile/compile-family.js';
import { withSlashes } from '../options/globs.js';
import type { BundleModule, BundleModules } from './bundle-modules.js';
import type { Resolved, ResolveContext } from './host.js';
import { isWatchable, parseId, pathOfImport, printId } from './module-id.js';
import { type HookContext, reportPlaced, sharedHooks } from './shared-hooks.js';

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
      const isRuntime = RUNTIME_ENTRIES.includes(source) && parseId(importer) !== undefined;
      if (isRuntime) return resolveRuntime(this as unknown as ResolveContext, source, modules().root);
      return resolveBundle(source, importer, modules());
    },
  };
}

export function watchInBuild(context: HookContext, { inputs, folder }: BundleModule, root: string): void {
  for (const input of inputs) context.addWatchFile(input);
  if (isWatchable(folder, root)) context.addWatchFile(folder);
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
async function resolveRuntime(context: ResolveContext, source: string, root: string): Promise<Resolved | null> {
  const fromProject = await context.resolve(source, join(root, 'package.json'));
  return fromProject ?? context.resolve(source, fileURLToPath(import.meta.url));
}
