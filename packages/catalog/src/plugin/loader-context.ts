import type { BundleModule } from './bundle-modules.js';
import { describeAt, printErrors } from './report.js';
import { fileForBundler, withReachableRuntime } from './runtime-imports.js';
import { listWatched } from './watched.js';

/** As much as the loader uses of what webpack, Rspack and Turbopack give it. */
export interface LoaderContext {
  readonly rootContext: string;
  readonly resourcePath: string;
  readonly resourceQuery: string;
  getOptions(): object;
  addDependency(file: string): void;
  addContextDependency(folder: string): void;
  emitWarning(warning: Error): void;
  getLogger?(name: string): { info(message: string): void };
}

/** Tells a loader's host what to watch and to report, and gives the code. */
export function deliverToLoader(context: LoaderContext, module: BundleModule): string {
  const { code, errors, warnings, notes, folder } = module;
  const { files, folders } = listWatched(module, context.rootContext);
  for (const file of files) context.addDependency(file);
  for (const each of folders) context.addContextDependency(each);
  // As a warning, a note would cover the page of webpack's dev server.
  for (const note of notes) context.getLogger?.('x-text').info(note);
  for (const warning of warnings) context.emitWarning(withoutStack(describeAt(warning)));
  if (errors.length > 0) throw Object.assign(withoutStack(printErrors(errors)), { code: 'FAULTY_BUNDLE' });
  return withReachableRuntime(code, folder, context.rootContext, fileForBundler);
}

/** The fault is in a bundle, so our stack would only bury it. */
function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: '' });
}
