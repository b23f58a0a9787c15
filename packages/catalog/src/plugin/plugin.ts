import { createVitePlugin, type UnpluginOptions } from 'unplugin';
import { BundleModules } from './bundle-modules.js';
import { esbuildPlugin } from './esbuild-plugin.js';
import type { CatalogPlugin } from './host.js';
import { checkPluginOptions, type PluginOptions } from './options.js';
import { rollupHooks } from './rollup-hooks.js';
import { viteHooks } from './vite-hooks.js';

/**
 * Lets Vite or Rollup import a bundle. The base file gives what `x-text compile` writes as `index.js`, and the file
 * of a locale gives that locale's module.
 *
 * ```ts
 * export default defineConfig({ plugins: [catalog()] });
 * ```
 */
export function catalog(options: PluginOptions = {}): CatalogPlugin {
  checkPluginOptions(options);
  let modules = new BundleModules(options, process.cwd());
  const current = (): BundleModules => modules;
  const setRoot = (root: string): void => {
    modules = new BundleModules(options, root);
  };
  const { watch, hooks } = viteHooks(current, setRoot, {
    rollup: () => toPlugin(rollupHooks(current)),
    esbuild: () => esbuildPlugin(current),
  });
  return toPlugin({ ...rollupHooks(current, watch), ...hooks }) as CatalogPlugin;
}

/** Rollup takes Vite's plugins too, and passes over the hooks that it does not know. */
function toPlugin(hooks: UnpluginOptions): object {
  return createVitePlugin(() => hooks)(undefined) as object;
}
