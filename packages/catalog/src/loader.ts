import { checkString, checkType, memoize } from '@x/base';
import { BundleModules } from './plugin/bundle-modules.js';
import { deliverToLoader, type LoaderContext } from './plugin/loader-context.js';
import { checkPluginOptions, type PluginOptions } from './plugin/options.js';

export type { LoaderContext, PluginOptions };

/** A loader is called anew for each module, and a bundle should be compiled once for all its locales. */
const modulesOf = memoize((_key: string, options: PluginOptions, root: string) => {
  checkPluginOptions(options);
  return new BundleModules(options, root);
});

/**
 * The plugin as a webpack loader, for Turbopack, which takes loaders and no plugins. It has the plugin's options.
 *
 * ```ts
 * export default { turbopack: { rules: { '*.properties': { loaders: ['@x/catalog/loader'], as: '*.js' } } } };
 * ```
 */
export default function loader(this: LoaderContext, source: string): string {
  const isCalledAsLoader = typeof (this as Partial<LoaderContext> | undefined)?.getOptions === 'function';
  checkType(isCalledAsLoader, 'this', "a loader's context (name the loader in a rule, not among the plugins)", this);
  checkString('source', source);
  const options = this.getOptions();
  const modules = modulesOf(JSON.stringify([this.rootContext, options]), options, this.rootContext);
  const id = this.resourcePath + this.resourceQuery;
  // No hook tells a loader that a build starts.
  modules.refreshSources();
  return modules.includes(id) ? deliverToLoader(this, modules.load(id)) : source;
}
