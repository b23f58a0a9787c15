import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { isGenerated, literal } from '../print/source-text.js';

const SOURCE_NOTE = /^\/\/ Source: (".*")\r?$/m;
const MODULE_NAME = /^\w+\.(js|d\.ts)$/;

/** A line for the index module in `target`, by which a later run can tell that the bundle at `source` is gone. */
export function noteSource(target: string, source: string): string {
  return `// Source: ${literal(relative(target, source).replaceAll(sep, '/'))}\n`;
}

/** Removes the modules of locales that are gone, from the folders of the `current` files. It gives their paths. */
export function removeStaleLocales(current: ReadonlySet<string>): string[] {
  const folders = new Set([...current].map((path) => dirname(path)));
  return [...folders].flatMap((folder) => removeGenerated(folder, current));
}

/**
 * Removes the output of the bundles that were in `sourceFolder` and are no more, and gives the paths. Several runs may
 * share an output folder, so what came from elsewhere stays, and so does the output of a bundle that still exists.
 */
export function removeStaleBundles(
  outFolder: string,
  sourceFolder: string,
  current: ReadonlySet<string>,
  exists: (bundle: string) => boolean,
): string[] {
  const removed: string[] = [];
  const visit = (folder: string): void => {
    const count = removed.length;
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory() && entry.name !== 'node_modules') visit(join(folder, entry.name));
    }
    const source = current.has(join(folder, 'index.js')) ? undefined : sourceOf(folder);
    if (source !== undefined && isInside(sourceFolder, source) && !exists(source)) {
      removed.push(...removeGenerated(folder, current));
    }
    const isEmptied = removed.length > count && readdirSync(folder).length === 0;
    if (isEmptied && folder !== outFolder) rmdirSync(folder);
  };
  if (existsSync(outFolder)) visit(outFolder);
  return removed;
}

function sourceOf(folder: string): string | undefined {
  const index = join(folder, 'index.js');
  const text = existsSync(index) ? readFileSync(index, 'utf8') : '';
  const noted = isGenerated(text) ? SOURCE_NOTE.exec(text)?.[1] : undefined;
  return noted === undefined ? undefined : resolve(folder, JSON.parse(noted) as string);
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

function removeGenerated(folder: string, current: ReadonlySet<string>): string[] {
  const stale = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => join(folder, name))
    .filter((path) => MODULE_NAME.test(basename(path)) && !current.has(path))
    .filter((path) => isGenerated(readFileSync(path, 'utf8')));
  for (const path of stale) rmSync(path);
  return stale;
}
