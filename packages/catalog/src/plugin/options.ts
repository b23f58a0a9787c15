import { checkOptions, wrongType } from '@x/base';
import { type ConfigOptions } from '../config/resolve-config.js';
import { toPlainSettings, toSettings } from '../options/options.js';

/** These are laid over the project's `x-text.config.json`. */
export interface PluginOptions extends ConfigOptions {
  /**
   * Where the types of an imported bundle go. By default beside it, as `Messages.properties.d.ts`; with `false`,
   * nowhere. For bundles outside the project, name a folder that TypeScript sees, relative to the project's root.
   */
  readonly declarations?: boolean | string | undefined;
}

/** Refuses bad options where they are written, though the config file cannot be read until the bundler has a root. */
export function checkPluginOptions(options: PluginOptions): void {
  checkOptions(options);
  const { config = false, declarations = true } = options;
  if (config !== false && typeof config !== 'string') throw wrongType('config', 'a path or false', config);
  if (typeof declarations !== 'boolean' && typeof declarations !== 'string') {
    throw wrongType('declarations', 'a boolean or a folder', declarations);
  }
  toPlainSettings(options);
  // Whether the syntax has tags may be for the file to say.
  toSettings({ ...options, tags: undefined });
}
