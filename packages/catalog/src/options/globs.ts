// Names match in any Unicode normal form: a config is typed in one, and a Mac may store its files in another.
import { checkLimit } from '@x/base';
import { relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import { withSlashes } from '../disk/paths.js';

/** That of a path on Linux. */
const MAX_GLOB_LENGTH = 4_096;

/** Whether a whole text is one of `patterns`, in which `*` stands for anything and no other sign has a meaning. */
export function nameMatcherOf(patterns: readonly string[]): (name: string) => boolean {
  const normal = patterns.map((pattern) => pattern.normalize());
  const exact = new Set(normal);
  const wild = normal.filter((pattern) => pattern.includes('*')).map((pattern) => pattern.split('*'));
  return (written) => {
    const name = written.normalize();
    return exact.has(name) || wild.some((pieces) => hasPieces(name, pieces));
  };
}

/** The first place of each piece serves as well as any, so this never goes back as a regular expression would. */
function hasPieces(name: string, [start = '', ...rest]: readonly string[]): boolean {
  if (!name.startsWith(start)) return false;
  let position = start.length;
  for (const piece of rest.slice(0, -1)) {
    const found = name.indexOf(piece, position);
    if (found < 0) return false;
    position = found + piece.length;
  }
  return name.slice(position).endsWith(rest.at(-1)!);
}

/**
 * Whether a glob matches a path, or a folder above it. A glob starts at `root`. If there is none, or the glob is a
 * bare name, it may start in any folder.
 */
export function pathMatcherOf(globs: readonly string[], root: string | undefined): (path: string) => boolean {
  const fromRoot = globs.map((glob) => toGlob(glob, root)).filter((glob) => glob !== '');
  const anywhere = fromRoot
    .filter((glob) => root === undefined || !glob.includes('/') || glob.startsWith('**/'))
    .map((glob) => `**/${glob}`);
  const matchesFromRoot = matcherWithContents(fromRoot);
  const matchesAnywhere = matcherWithContents(anywhere);

  return (path) => {
    const slashed = relativeTo(root, path);
    // Bundles often lie beside the front end, and `**` does not match the `..` or the other drive that leads there.
    return matchesFromRoot(slashed) || matchesAnywhere(slashed.replace(/^(\.\.\/|[a-z]:\/)+/i, ''));
  };
}

/** `.\src\i18n\` gives `src/i18n`, and an absolute path one from `root`. */
function toGlob(written: string, root: string | undefined): string {
  checkLimit('PATTERN_TOO_LONG', 'The length of a glob', written.length, MAX_GLOB_LENGTH);
  const glob = withSlashes(written.normalize()).replace(/(?<=.)\/$/, '');
  const isAbsolute = /^([a-z]:)?\//i.test(glob);
  if (isAbsolute) return relativeTo(root, glob) || '**';
  return glob === '.' ? '**' : glob;
}

function relativeTo(root: string | undefined, path: string): string {
  return withSlashes(relative(resolve(root ?? '').normalize(), resolve(path).normalize()));
}

function matcherWithContents(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  return picomatch([...globs, ...globs.map((glob) => `${glob}/**`)], { dot: true, nonegate: true });
}
