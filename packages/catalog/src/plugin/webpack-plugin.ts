import { basename, dirname, join } from 'node:path';
import type { UnpluginOptions } from 'unplugin';
import { withSlashes } from '../disk/paths.js';
import { BundleModules } from './bundle-modules.js';
import type { WebpackPlugin } from './host.js';
import { deliverToLoader, type LoaderContext } from './loader-context.js';
import { parseId, pathOfImport } from './module-id.js';
import { checkPluginOptions, type PluginOptions } from './options.js';
import { sharedHooks } from './shared-hooks.js';

// As much of their interfaces as the plugin uses.

interface Compiler {
  readonly context: string;
  readonly hooks: { readonly normalModuleFactory: { tap(name: string, use: (factory: ModuleFactory) => void): void } };
}

interface ModuleFactory {
  readonly hooks: { readonly beforeResolve: { tapPromise(name: string, use: (data: Request) => Promise<void>): void } };
  getResolver(type: 'normal', options: { resolveToContext: true }): Resolver;
}

interface Request {
  readonly context: string;
  request: string;
}

interface Resolver {
  resolve(info: object, folder: string, request: string, context: object, done: Callback): void;
}

type Callback = (error: unknown, path?: string | false) => void;

/** unplugin's `createWebpackPlugin` or `createRspackPlugin`. */
type CreatePlugin = (factory: () => UnpluginOptions) => (options: undefined) => unknown;

export function webpackPlugin(createPlugin: CreatePlugin, options: PluginOptions): WebpackPlugin {
  checkPluginOptions(options);
  return {
    apply(compiler: Compiler) {
      const modules = new BundleModules(options, compiler.context);
      const hooks = sharedHooks(
        () => modules,
        (context, module) => {
          const native = context.getNativeBuildContext!() as { loaderContext: LoaderContext };
          return deliverToLoader(native.loaderContext, module);
        },
      );
      (createPlugin(() => hooks)(undefined) as WebpackPlugin).apply(compiler);
      compiler.hooks.normalModuleFactory.tap(hooks.name, (factory) => {
        factory.hooks.beforeResolve.tapPromise(hooks.name, (data) => redirectMissingBase(data, factory, modules));
      });
    },
  };
}

async function redirectMissingBase(data: Request, factory: ModuleFactory, modules: BundleModules): Promise<void> {
  const id = parseId(data.request);
  if (!id || id.query) return;
  const path = pathOfImport(id.path, data.context) ?? (await pathOfAlias(withSlashes(id.path), data.context, factory));
  data.request = (path && modules.standInFor(path)) ?? data.request;
}

/** The resolver finds only what exists, so it is asked for the folder. */
function pathOfAlias(source: string, from: string, factory: ModuleFactory): Promise<string | undefined> {
  return new Promise((done) => {
    const resolver = factory.getResolver('normal', { resolveToContext: true });
    resolver.resolve({}, from, dirname(source), {}, (_error, folder) => {
      done(folder ? join(folder, basename(source)) : undefined);
    });
  });
}
