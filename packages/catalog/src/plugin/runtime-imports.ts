import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { RUNTIME_ENTRIES } from '../compile/compile-family.js';
import { literal } from '../print/source-text.js';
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

/** Rewrites the imports that a generated module in `folder` cannot reach, to the project's copy or else to this one. */
export function withReachableRuntime(code: string, folder: string, root: string): string {
  // A message cannot match: it is written as JSON, and so never starts a line.
  return code.replace(/^(import .* from )['"](.+)['"];$/gm, (line, start: string, specifier: string) => {
    if (!RUNTIME_ENTRIES.includes(specifier) || resolveFrom(folder, specifier)) return line;
    const file = resolveFrom(root, specifier) ?? createRequire(import.meta.url).resolve(specifier);
    return `${start}${literal(importOfPath(file, folder))};`;
  });
}
