import { basename, dirname, join, relative, resolve } from 'node:path';
import { fileError } from '../disk/errors.js';
import { isInside, realPathOf } from '../disk/paths.js';
import type { Family } from '../find/families.js';
import { quote } from '../report/wording.js';
import type { Output } from './outputs.js';

/** `root` is the folder that was searched, whose layout the output repeats. */
export function outputOf({ folder, baseName, members }: Family, root: string, outFolder: string): Output {
  // Through `classPath`, the base file may lie outside what is compiled.
  const home = members.map(({ path }) => dirname(path)).find((each) => isInside(root, each)) ?? folder;
  const target = join(outFolder, relative(root, home), baseName);
  if (basename(target) !== baseName || /^\.*$/.test(baseName) || !isInside(outFolder, target)) {
    const reason = `${quote(baseName)} can name no folder inside ${outFolder}: rename the file`;
    throw fileError('BAD_BUNDLE_NAME', `${members[0]!.path}: ${reason}`);
  }
  return { folder: target, source: join(realPathOf(folder), baseName) };
}

/** Refuses two bundles that would share a folder. `standing` are the outputs of earlier runs whose bundles exist. */
export function checkFolders(planned: readonly Output[], standing: readonly Output[]): void {
  const holders = new Map(standing.map((output) => [foldCase(output.folder), output]));
  for (const output of planned) {
    const key = foldCase(output.folder);
    const other = holders.get(key);
    if (other && other.source !== output.source) {
      const place = describeClash(other.folder, output.folder);
      const mend = 'Give one of them another output folder or name, or delete the old output';
      throw fileError('OUTPUT_CONFLICT', `${other.source} and ${output.source} both compile to ${place}. ${mend}`);
    }
    holders.set(key, output);
  }
}

/** Refuses two modules of one name, and a module that has the name of a bundle's folder. */
export function checkFiles(paths: readonly string[]): void {
  const taken = new Map(paths.map((path) => [foldCase(dirname(path)), dirname(path)]));
  for (const path of paths) {
    const other = taken.get(foldCase(path));
    if (other !== undefined) {
      throw fileError('OUTPUT_CONFLICT', `Two outputs would be ${describeClash(other, path)}. Rename a source file`);
    }
    taken.set(foldCase(path), path);
  }
}

function describeClash(first: string, second: string): string {
  return resolve(first) === resolve(second) ? second : `${first} and ${second}, which are one on macOS and Windows`;
}

/** The output must be right on every system that it is checked out on. */
function foldCase(path: string): string {
  return resolve(path).normalize().toLowerCase();
}
