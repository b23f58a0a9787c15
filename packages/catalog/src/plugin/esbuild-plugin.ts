import { dirname } from 'node:path';
import { createEsbuildPlugin } from 'unplugin';
import type { BundleModules } from './bundle-modules.js';
import { MAY_BE_BUNDLE, parseId, pathOfImport, printId } from './module-id.js';
import { fileForBundler, withReachableRuntime } from './runtime-imports.js';
import { reportPlaced, sharedHooks } from './shared-hooks.js';
import { listWatched } from './watched.js';

/** A plugin for esbuild. Its type needs no esbuild to be installed. */
export interface EsbuildPlugin {
  name: string;
  setup(build: object): void | Promise<void>;
}

/** As much of esbuild's interface as the plugin uses. */
export interface EsbuildBuild {
  readonly initialOptions: { readonly absWorkingDir?: string; readonly alias?: Readonly<Record<string, string>> };
  onResolve(options: { filter: RegExp }, resolve: (request: Request) => Resolution | undefined): void;
}

interface Request {
  readonly path: string;
  readonly resolveDir: string;
}

interface Resolution {
  readonly path: string;
  readonly suffix: string;
  readonly watchDirs: string[];
}

export function esbuildPlugin(modules: () => BundleModules): EsbuildPlugin {
  const hooks = sharedHooks(modules, (context, module) => {
    for (const input of listWatched(module, modules().root).files) context.addWatchFile(input);
    reportPlaced(context, module);
    return withReachableRuntime(module.code, module.folder, modules().root, fileForBundler);
  });
  const setup = (build: EsbuildBuild): void => {
    build.onResolve({ filter: MAY_BE_BUNDLE }, (request) => resolveBundle(request, build, modules()));
  };
  const esbuild = { onLoadFilter: MAY_BE_BUNDLE, loader: 'js', setup } as const;
  return createEsbuildPlugin(() => ({ ...hooks, esbuild }))(undefined);
}

/** A file that a user imports is left to esbuild. The locales that an index imports are not, to get their folder watched. */
function resolveBundle(request: Request, build: EsbuildBuild, modules: BundleModules): Resolution | undefined {
  const id = parseId(request.path);
  if (!id) return undefined;
  const path = pathOfImport(id.path, request.resolveDir) ?? pathOfAlias(id.path, build, modules.root);
  if (!path) return undefined;
  const resolved = id.query ? printId({ ...id, path }) : modules.standInFor(path);
  if (!resolved) return undefined;
  const file = parseId(resolved)!.path;
  return { path: file, suffix: resolved.slice(file.length), watchDirs: [dirname(file)] };
}

/** esbuild applies its aliases only to files that exist. */
function pathOfAlias(source: string, { initialOptions }: EsbuildBuild, root: string): string | undefined {
  const matching = Object.entries(initialOptions.alias ?? {}).filter(([name]) => source.startsWith(`${name}/`));
  const [longest] = matching.sort(([a], [b]) => b.length - a.length);
  return longest && pathOfImport(longest[1] + source.slice(longest[0].length), root);
}
