export type { CatalogPlugin } from './host.js';
export type { PluginOptions } from './options.js';
export { catalog, catalog as default } from './plugin.js';
