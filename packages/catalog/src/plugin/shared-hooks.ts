import type { TransformResult, UnpluginBuildContext, UnpluginContext, UnpluginOptions } from 'unplugin';
import type { BundleModule, BundleModules } from './bundle-modules.js';
import { describeAt, type Errors, toPlacedError } from './report.js';

export type HookContext = UnpluginBuildContext & UnpluginContext;

/**
 * The plugin as every bundler has it. `modules` is a function because a bundler tells its root after the plugin is
 * made. `deliver` tells the bundler what to watch and to report, and gives the code.
 */
export function sharedHooks(
  modules: () => BundleModules,
  deliver: (context: HookContext, module: BundleModule) => TransformResult,
): UnpluginOptions {
  return {
    name: 'x-text',
    enforce: 'pre',
    buildStart: () => modules().forget(),
    loadInclude: (id) => modules().includes(id),
    load(id) {
      return deliver(this, modules().load(id));
    },
  };
}

/** For the bundlers that can show an error at its place in any file. */
export function reportPlaced(context: HookContext, { errors, warnings, notes }: BundleModule): void {
  // A note is no reason for a build to fail on warnings. Only esbuild has no lower level.
  const log = context as HookContext & { info?(message: string): void };
  for (const note of notes) log[log.info ? 'info' : 'warn']!(note);
  for (const warning of warnings) context.warn(describeAt(warning));
  if (errors.length > 0) context.error(toPlacedError(errors as Errors));
}
