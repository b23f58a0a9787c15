import { createRspackPlugin } from 'unplugin';
import type { WebpackPlugin } from './plugin/host.js';
import type { PluginOptions } from './plugin/options.js';
import { webpackPlugin } from './plugin/webpack-plugin.js';

export type { PluginOptions, WebpackPlugin };

/** Lets Rspack import a bundle, with a chunk for each locale: `plugins: [catalog()]`. */
export function catalog(options: PluginOptions = {}): WebpackPlugin {
  return webpackPlugin(createRspackPlugin, options);
}

export default catalog;
