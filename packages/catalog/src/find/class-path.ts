import { existsSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import { fileError } from '../disk/errors.js';
import { isInside } from '../disk/paths.js';
import type { Settings } from '../options/options.js';

/**
 * The folders that stand at the same place of a class path as `folder`, which is among them, in the order of their
 * group. With the group `a`, `b`, those of `a/com/acme` are itself and `b/com/acme`.
 */
export function listPeers(folder: string, { classPath }: Pick<Settings, 'classPath'>): string[] {
  const roots = classPath.flat();
  const own = innermostOf(roots, resolve(folder));
  if (own === undefined) return [folder];

  const place = relative(own, resolve(folder));
  const group = classPath.find((each) => each.includes(own))!;
  return group.flatMap((root) => {
    if (root === own) return folder;
    if (!isFolder(root)) throw fileError('NO_SUCH_PATH', `There is no folder ${root}, which classPath names`);
    const peer = join(root, place);
    if (innermostOf(roots, peer) !== root || !isFolder(peer)) return [];
    return isAbsolute(folder) ? peer : relative('', peer) || '.';
  });
}

/** The one of `roots` that holds `folder`. One may lie inside another. */
export function innermostOf(roots: readonly string[], folder: string): string | undefined {
  return roots.filter((root) => isInside(root, folder)).sort((a, b) => b.length - a.length)[0];
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}
