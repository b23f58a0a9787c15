import { BundleModules } from './plugin/bundle-modules.js';
import { type EsbuildBuild, type EsbuildPlugin, esbuildPlugin } from './plugin/esbuild-plugin.js';
import { checkPluginOptions, type PluginOptions } from './plugin/options.js';

export type { EsbuildPlugin, PluginOptions };

/**
 * Lets esbuild import a bundle. With `splitting`, each locale is a chunk.
 *
 * ```ts
 * await build({ entryPoints: ['src/main.ts'], bundle: true, plugins: [catalog()] });
 * ```
 */
export function catalog(options: PluginOptions = {}): EsbuildPlugin {
  checkPluginOptions(options);
  return {
    name: 'x-text',
    setup(build: EsbuildBuild) {
      const modules = new BundleModules(options, build.initialOptions.absWorkingDir ?? process.cwd());
      return esbuildPlugin(() => modules).setup(build);
    },
  };
}

export default catalog;
