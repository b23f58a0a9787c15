import { statSync } from 'node:fs';
import { dirname, posix, relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import { escapePath, globSync } from 'tinyglobby';
import { isInside, withSlashes } from '../disk/paths.js';
import { IgnoredFiles } from './ignored.js';

/** A bundle has all its keys. */
const BUNDLE = /\.properties(\.xml)?$/;

/** The files that the globs of `usedIn` match, sorted. */
export function listSourceFiles(globs: readonly string[], root: string): string[] {
  const bases = listBases(globs, root);
  const ignore = bases.map((base) => posix.join(escapePath(withSlashes(relative(root, base))), '**/node_modules/**'));
  const paths = globSync(globs.map(withSlashes), { cwd: root, absolute: true, ignore }).map((path) => resolve(path));

  // Who names an ignored file or folder, such as a generated client, wants it searched.
  const ignored = new IgnoredFiles();
  const named = bases.filter((base) => ignored.has(base, statSync(base).isDirectory()));
  const isWanted = (path: string): boolean => !ignored.has(path) || named.some((base) => isInside(base, path));
  return paths.filter((path) => !BUNDLE.test(path) && isWanted(path)).sort();
}

/** The folders in which a file that the globs match may appear. */
export function listSourceFolders(globs: readonly string[], root: string): string[] {
  return [...new Set(listBases(globs, root).map((base) => (statSync(base).isDirectory() ? base : dirname(base))))];
}

/** For a watcher: whether a file may be among those that the globs match. */
export function sourceMatcherOf(globs: readonly string[], root: string): (path: string) => boolean {
  const wanted = globs.filter(isPositive).map((glob) => withSlashes(relative(root, resolve(root, withSlashes(glob)))));
  const matches = picomatch(wanted.flatMap((glob) => (glob ? [glob, `${glob}/**`] : '**')));
  return (path) => matches(withSlashes(relative(root, path)));
}

/** What each glob names before its first wildcard, where that exists. */
function listBases(globs: readonly string[], root: string): string[] {
  return globs
    .filter(isPositive)
    .map((glob) => resolve(root, picomatch.scan(withSlashes(glob)).base))
    .filter((base) => statSync(base, { throwIfNoEntry: false }));
}

function isPositive(glob: string): boolean {
  return !glob.startsWith('!');
}
