export type { CatalogPlugin } from './host.js';
export { catalog, catalog as default, type PluginOptions } from './plugin.js';
