import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { applicationAt } from '../compile/application.js';
import { withRuntime } from '../print/runtime-entries.js';
import { importOfPath } from './module-id.js';

// A bundle may lie outside the project, in a back end's folder, from where no package can be found.

/** The file that `specifier` names for a module in `folder`, if any. */
export function resolveFrom(folder: string, specifier: string): string | undefined {
  // `require` also searches NODE_PATH, which pnpm sets and bundlers ignore. Yarn's Plug'n'Play has no folders.
  if (!process.versions.pnp && !isInstalled(folder, specifier.split('/', specifier.startsWith('@') ? 2 : 1))) {
    return undefined;
  }
  try {
    return createRequire(join(folder, 'package.json')).resolve(specifier);
  } catch {
    return undefined;
  }
}

function isInstalled(folder: string, name: readonly string[]): boolean {
  if (existsSync(join(folder, 'node_modules', ...name))) return true;
  return dirname(folder) !== folder && isInstalled(dirname(folder), name);
}

/** Rewrites the imports that generated code in `folder` cannot reach, to the project's copy or else to this one. */
export function withReachableRuntime(
  code: string,
  folder: string,
  root: string,
  fileFor: (file: string) => string = String,
): string {
  return withRuntime(code, (entry) => {
    const specifier = applicationAt(root).entryFor(entry);
    if (resolveFrom(folder, specifier)) return specifier;
    const file = resolveFrom(root, specifier) ?? createRequire(import.meta.url).resolve(specifier);
    return importOfPath(fileFor(file), folder);
  });
}

/**
 * What the export condition `module` names in place of the file that Node finds. A bundler that got Node's file would hold it
 * beside the one that the application's own imports lead to.
 */
export function fileForBundler(file: string): string {
  const stub = file.replace(/^.*[\\/]dist([\\/])/, '$&stubs$1');
  return existsSync(stub) ? stub : file;
}
